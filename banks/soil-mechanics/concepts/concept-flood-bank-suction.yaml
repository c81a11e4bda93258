format: 1
title: A flood bank that relies on suction
topics: [concepts]

statement: |
  An old flood bank of uncemented clay has sides that are steeper than the clay's angle of friction. It has stood
  through dry weather because its pore water is in suction. The river now rises almost to the crest, and stays there
  for months.

parts:
  - ask: Which statement about the bank is correct?
    name: statement
    marks: 2
    show: 5
    options:
      - text: Suction has held the bank up by making the effective stress exceed the total stress.
        right: true
        why: A negative $u$ adds to $\sigma' = \sigma - u$, and so gives extra frictional strength.
      - text: The clay draws in river water and swells, losing effective stress as it does.
        right: true
        why: Free water relieves the suction, while the total stress changes little.
      - text: The bank may survive a short flood and yet fail in a long one of the same height.
        right: true
        why: Suction is lost only as fast as water can flow into the clay.
      - text: Cracks left by dry weather will shorten the time that the bank can survive.
        right: true
        why: They let water deep into the bank, which shortens the drainage paths.
      - text: The landward side can slip, even if the river never flows over the crest.
        right: true
        why: Seepage through the bank raises the pore pressures on that side, where no water supports the face.
      - text: Suction is a true cohesion, which the clay can keep after it has been soaked.
        why: Suction is a negative pore pressure, and it vanishes once the clay has free access to water.
      - text: The suction grows as the river rises, because more water is there to be drawn in.
        why: Drawing in water relieves the suction, so the pore pressure rises.
      - text: Water lubricates the clay particles, and roughly halves the angle of friction.
        why: The angle of friction hardly changes; strength is lost because the effective stress falls.
      - text: The clay's low permeability can preserve its suction in a flood of any length.
        why: Low permeability delays the loss of suction, but cannot prevent it.
      - text: The bank grows safer during the flood, as the river's weight consolidates it.
        why: The clay takes in water and swells, so it grows weaker as the flood goes on.
      - text: The undrained strength measured in dry weather can safely be used for this flood.
        why: That strength depends on the suction and water content at the time, and soaking lowers it.
      - text: The main danger is the weight that the clay gains as it takes in water.
        why: The gain in weight is small; the loss of effective stress matters far more.
      - text: A fast fall of the river afterwards would make the riverside slope safer at once.
        why: A fast fall removes the water's support while pore pressures stay high, so that slope becomes less safe.

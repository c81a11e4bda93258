format: 1
title: A cutting in clay as time passes
topics: [concepts]

statement: |
  A cutting is dug quickly in a stiff, saturated, overconsolidated clay with a high water table. Its sides stand
  safely at the end of construction. It is then left open for many years, with no change in its shape or its
  loading.

parts:
  - ask: Which statement about the clay beside and below the cutting is correct?
    name: statement
    marks: 2
    show: 5
    options:
      - text: Digging lowers the pore pressures, which then rise again as water seeps in.
        right: true
        why: Undrained unloading sets up negative excess pore pressures, which dissipate with time.
      - text: The mean effective stress falls with time, while the total stress changes little.
        right: true
        why: The pore pressure recovers under an almost constant total stress.
      - text: The clay slowly swells, and it loses shear strength as its water content rises.
        right: true
        why: Water is drawn into the unloaded clay, and a higher void ratio means a lower strength.
      - text: Seams of water-bearing sand would make the pore pressures in the clay recover sooner.
        right: true
        why: They would feed water to the clay along short paths, so that it swelled sooner.
      - text: A long-term check needs effective stresses, with steady-state pore pressures.
        right: true
        why: Once the excess pore pressures have gone, the groundwater conditions fix the pore pressure.
      - text: The sides are least safe at the end of digging, as those of an embankment are.
        why: An embankment loads the clay, which then strengthens, but a cutting unloads it, so it weakens.
      - text: The clay consolidates with time, because digging has raised its pore pressures.
        why: Digging unloads the clay and lowers its pore pressures, so it swells.
      - text: The undrained strength measured before digging changes little with time.
        why: That strength holds only while the water content is unchanged, and the clay takes in water.
      - text: Safety falls mainly because the shear stress needed for equilibrium keeps growing.
        why: That stress is fixed by the slope's shape and weight; it is the strength that falls.
      - text: The clay's critical-state angle of friction falls steadily as it takes in water.
        why: That angle is a constant of the clay; the strength falls because the effective stress does.
      - text: A clay of lower permeability would reach its long-term condition sooner.
        why: Lower permeability slows the flow of water, and so delays the long-term condition.
      - text: Sides that have stood for a month have been shown to be safe for the long term.
        why: Pore pressures in a stiff clay can take decades to recover, and the sides may fail only then.
      - text: Water that ponds in cracks behind the crest helps to hold the sides in place.
        why: Water in a crack pushes the soil towards the cutting, and softens the clay as well.

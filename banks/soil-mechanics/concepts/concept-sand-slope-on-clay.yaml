format: 1
title: Checks for a sand slope on clay
topics: [concepts]

statement: |
  A bank of clean, free-draining sand is built in a few weeks on a thick layer of soft, saturated, normally
  consolidated clay. The water table stays at the top of the clay. The bank's side slopes must be checked for both
  the short term and the long term. Take $c' = 0$ and a constant $\phi'$ for the sand.

figure:
  description: The side slope of a sand bank stands on a thick layer of soft clay, with the water table at the top of the clay.
  width: 220
  draw:
    - {box: [[0, 0], [24, -4]], fill: brown, hatch: dashes, colour: none, label: Soft clay}
    - {shape: [[0, 0], [0, 4], [8, 4], [17, 0]], fill: yellow, hatch: dots, colour: none, label: Sand}
    - {line: [[0, 4], [8, 4], [17, 0]]}
    - {line: [[0, 0], [24, 0]]}
    - {use: water-mark, with: {at: [21, 0]}}

parts:
  - ask: Which of these statements are correct?
    name: statements
    marks: 2
    show: 5
    multiple: true
    options:
      - text: The sand is treated as drained in both the short term and the long term.
        right: true
        why: Clean sand loses any excess pore pressure as fast as it is placed.
      - text: A short-term check of a deep slip can use the clay's undrained strength.
        right: true
        why: The clay has almost no time to drain during construction.
      - text: A long-term check of a deep slip uses effective stresses in both soils.
        right: true
        why: By then the excess pore pressures have gone, and both soils are drained.
      - text: Building in stages, with pauses, would make a deep slip less likely.
        right: true
        why: The clay consolidates and gains strength under each stage before the next is added.
      - text: The safety of a shallow slip in the sand does not depend on the bank's height.
        right: true
        why: For sand above the water table, with $c' = 0$, the factor of safety is $\tan\phi'/\tan\beta$.
      - text: A deep slip through the clay becomes more likely as the clay consolidates.
        why: The loaded clay gains strength as it consolidates, so the end of construction is the critical time.
      - text: Slopes flatter than the sand's angle of friction rule out a slip in the clay.
        why: That guards only against slips within the sand; the clay can still fail under the bank's weight.
      - text: The clay's undrained strength rises at once with the weight of the sand.
        why: At first the pore water takes the added load, and the strength rises only with consolidation.
      - text: A short-term check of the clay can use $\phi'$ with hydrostatic pore pressures.
        why: That ignores the excess pore pressure set up by the bank, and so overestimates the strength.
      - text: In the long term, the pore pressure throughout the clay falls to zero.
        why: Only the excess pore pressure dissipates; the hydrostatic pressure remains, and must be allowed for.
      - text: Compacting the sand well removes the need to check for a deep slip.
        why: Compaction does not strengthen the clay, and it makes the bank heavier.
      - text: Fill placed as a berm at the toe would make a deep slip more likely.
        why: Weight at the toe resists the rotation, so a berm makes a deep slip less likely.
      - text: The clay's strength in the short term is the sum of $c_u$ and $\sigma' \tan\phi'$.
        why: These are two alternative descriptions of one strength, and must not be added.

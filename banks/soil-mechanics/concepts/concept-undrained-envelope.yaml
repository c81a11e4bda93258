format: 1
title: The undrained envelope of a saturated clay
topics: [concepts]

statement: |
  Three identical samples of an intact, saturated clay are tested in triaxial compression at cell pressures of 100,
  200 and 400 kPa. No drainage is allowed, either while the cell pressure is applied or during shearing. The
  envelope to the three total-stress Mohr circles at failure is level.

parts:
  - ask: Which statement about these tests is correct?
    name: statement
    marks: 2
    show: 5
    options:
      - text: Each rise in cell pressure is matched by an equal rise in pore pressure.
        right: true
        why: Water is far stiffer than the soil skeleton, so $B = 1$ and the effective stress does not change.
      - text: The three tests give only one Mohr circle of effective stress at failure.
        right: true
        why: The samples start at one effective stress and keep one void ratio, so they fail in the same state.
      - text: The samples have the same strength because they have the same void ratio.
        right: true
        why: With no drainage the void ratio cannot change, and it fixes the effective stress at failure.
      - text: Consolidating each sample under its cell pressure would make the strengths differ.
        right: true
        why: Each would then have its own void ratio, and the densest would be the strongest.
      - text: Samples that held some air would give an envelope that slopes upwards at first.
        right: true
        why: Air compresses, so some of the cell pressure would reach the skeleton until the air dissolved.
      - text: The envelope is level because there is no friction between clay particles.
        why: >
          Clay is frictional in effective stress; the envelope is level because the cell pressure does not alter
          that stress.
      - text: The height of the envelope gives the effective cohesion $c'$ of the clay.
        why: Its height is the undrained strength, which can be large in a clay with $c' = 0$.
      - text: The sample at the highest cell pressure is squeezed to a much lower void ratio.
        why: Water and grains are almost incompressible, so a saturated sample keeps its volume unless it drains.
      - text: The undrained strength is equal to the deviator stress at failure in each test.
        why: The undrained strength is the radius of the Mohr circle, which is half the deviator stress.
      - text: The same clay would give the same undrained strength at any water content.
        why: Undrained strength is not a constant of the clay; it falls steeply as the water content rises.
      - text: The trapped pore water carries most of the shear stress when the samples fail.
        why: Water carries pressure but no shear stress, all of which is taken by the soil skeleton.
      - text: The level envelope may also be used to check long-term stability in this clay.
        why: Drainage changes the water content and the strength, so long-term checks need effective stresses.
      - text: Preventing drainage keeps the pore pressure constant during shearing.
        why: It is the volume that stays constant, and the pore pressure changes to keep it so.

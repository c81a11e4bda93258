format: 1
title: Tests for checking a fill
topics: [concepts]

statement: |
  The specification for a clayey fill calls for a relative compaction of at least 95%, based on the standard Proctor
  test. You are planning the field and laboratory tests that will check the contractor's work.

parts:
  - ask: Which of these statements are correct?
    name: statements
    marks: 2
    show: 5
    multiple: true
    options:
      - text: The sand-replacement test uses sand to find the volume of a hole dug in the fill.
        right: true
        why: Sand of known density fills the hole, and the soil dug out is weighed.
      - text: A measured bulk density needs a water content before it can be used for the check.
        right: true
        why: The specification concerns dry density, which is $\rho/(1 + w)$.
      - text: A nuclear gauge infers the bulk density from the gamma rays that it detects.
        right: true
        why: Denser soil lets less radiation through; the gauge is calibrated against direct measurements.
      - text: A new Proctor curve is needed whenever the fill changes to a different soil.
        right: true
        why: Each soil has its own maximum dry density and optimum water content.
      - text: A field result of more than 100% relative compaction can be a valid measurement.
        right: true
        why: Heavy plant can apply more effort than the standard test, and so reach a higher dry density.
      - text: The Proctor test is run on an undisturbed sample cut from the finished fill.
        why: It is run on loose soil, recompacted in a mould at several water contents to give the reference curve.
      - text: A relative compaction of 95% means that air takes up 5% of the fill's volume.
        why: >
          Relative compaction is the field dry density over the laboratory maximum, and does not give the air
          content.
      - text: The heavier, modified Proctor test would give a higher optimum water content.
        why: More effort gives a higher maximum dry density at a lower optimum water content.
      - text: A result that plots above the zero-air-voids line shows very good compaction.
        why: No soil can lie above that line, so such a result shows an error in a measurement or in $G_s$.
      - text: The core cutter is the best way to measure the density of a very stony fill.
        why: Stones obstruct the cutter and disturb the core, so a replacement method is used instead.
      - text: Liquid and plastic limit tests on the fill can show how densely it has been packed.
        why: These tests use remoulded soil, so they classify the fill but say nothing of its density in place.
      - text: Density tests on the finished surface can be used to check all the layers beneath it.
        why: A density test samples only the top few hundred millimetres, so layers are tested as they are placed.
      - text: The optimum water content is the one at which the compacted fill is just saturated.
        why: The optimum gives the greatest dry density, and the soil then still holds some air.

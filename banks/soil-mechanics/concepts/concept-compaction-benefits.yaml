format: 1
title: What compaction achieves
topics: [concepts]

statement: |
  A road embankment is to be built from a well-graded, silty sand. The contractor could tip it loosely, but the
  specification calls for thin layers, each rolled at close to the optimum water content.

parts:
  - ask: Compared with loose tipping, what does the rolling achieve?
    name: statements
    marks: 2
    show: 5
    multiple: true
    options:
      - text: It raises the peak shear strength, by making the grains interlock.
        right: true
        why: A dense soil must dilate in order to shear, which raises its peak angle of friction.
      - text: It makes the fill stiffer, so that it deflects less under traffic.
        right: true
        why: Closer packing gives more contacts between grains, and so a higher modulus.
      - text: It lowers the permeability, by closing up the largest pores.
        right: true
        why: Flow is governed by the large pores, and these are the first to go.
      - text: It reduces the settlement that occurs when the fill is first soaked.
        right: true
        why: Loose, moist fill has an open structure that collapses on wetting, and rolling removes it.
      - text: It puts a greater mass of solids into each cubic metre of fill.
        right: true
        why: This is the dry density, by which compaction is measured.
      - text: It raises the specific gravity of the grains, by compressing them.
        why: Specific gravity belongs to the minerals; rolling changes only how the grains are packed.
      - text: It raises the angle of friction that is left at the critical state.
        why: The critical-state angle depends on the grains themselves, and not on their initial packing.
      - text: It lowers the water content, by squeezing water from the pores.
        why: Rolling drives out air, and leaves the water content almost unchanged.
      - text: It saturates the fill, by driving the last of the air from it.
        why: Some air stays trapped however long the fill is rolled, typically about 5% of its volume.
      - text: It cements the grains together, giving a lasting true cohesion.
        why: Rolling forms no bonds; that takes a binder such as cement or lime.
      - text: It lowers the liquid limit of the fines, so that they are less plastic.
        why: The liquid limit is measured on remoulded soil, and does not depend on its density in place.
      - text: It lowers the degree of saturation, by making the voids smaller.
        why: The same water in smaller voids gives a higher degree of saturation.
      - text: It reduces the stress that a bank of this height puts on the ground.
        why: Compacted fill has a higher unit weight, so a bank of the same height is heavier.

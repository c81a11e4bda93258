format: 1
title: Improving loose sand and soft clay
topics: [concepts]

statement: |
  A port is to be extended over two areas. One lies on 12 m of loose, clean, saturated sand. The other lies on 12 m
  of soft, saturated, normally consolidated clay. Both need to be improved before building starts.

parts:
  - ask: Which statement about improving these soils is correct?
    name: statement
    marks: 2
    show: 5
    options:
      - text: Vibration can densify the sand, because its pore water can drain within minutes.
        right: true
        why: Sand is permeable enough to lose volume during the treatment, which clay is not.
      - text: A preload strengthens the clay only as its excess pore pressure drains away.
        right: true
        why: The strength follows the effective stress, which rises as the clay consolidates.
      - text: Vertical drains speed up the clay's settlement by shortening the drainage path.
        right: true
        why: Water flows a metre or so sideways to a drain, instead of many metres vertically.
      - text: Stone columns in the clay carry part of the load, and act as drains as well.
        right: true
        why: They are both stiffer and more permeable than the clay round them.
      - text: Densifying the sand makes it less likely to liquefy when an earthquake occurs.
        right: true
        why: Denser sand has less tendency to contract, so shaking builds up less pore pressure.
      - text: A vibrating poker can densify the clay too, if it is run for a few minutes.
        why: Saturated clay cannot lose water in minutes, so vibration only remoulds and weakens it.
      - text: Vertical drains reduce the final consolidation settlement of the clay under a fill.
        why: Drains change how soon the settlement occurs; its size depends on the load and the compressibility.
      - text: The sand needs vertical drains, or it will take years to settle under a preload.
        why: Clean sand drains almost as fast as a fill can be placed.
      - text: A static preload densifies the loose sand more effectively than vibration does.
        why: Friction holds the grains in place under a static load, whereas vibration lets them repack.
      - text: The clay loses all of the strength that it has gained once a preload is removed.
        why: The clay swells only a little, so it is left overconsolidated and keeps much of its gain.
      - text: Cement grout can permeate the clay more easily, because of its higher porosity.
        why: Permeation depends on the size of the pores, and those of a clay are far too small for cement.
      - text: Rolling the surface can compact both soils through their whole depth.
        why: A roller reaches a metre or two at most in sand, and cannot compact a saturated clay.
      - text: Lowering the water table weakens the clay, by reducing its effective stress.
        why: Lowering the water table reduces pore pressure, so effective stress rises and the clay consolidates.

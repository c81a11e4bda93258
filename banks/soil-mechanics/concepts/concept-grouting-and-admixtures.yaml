format: 1
title: Grouting and stabilising with admixtures
topics: [concepts]

statement: |
  A contractor has two jobs. One is to treat a sandy gravel, 8 m beneath an existing building, by grouting. The
  other is to stabilise the wet, plastic clay subgrade of a new road with an admixture such as lime or cement.

parts:
  - ask: Which of these statements are correct?
    name: statements
    marks: 2
    show: 5
    multiple: true
    options:
      - text: Permeation grouting fills the pores while leaving the grains where they are.
        right: true
        why: The grout is injected at a pressure low enough to flow through the soil without displacing it.
      - text: The subgrade is normally mixed with its admixture, and is then compacted.
        right: true
        why: The binder must be spread through the soil, which is rolled before it hardens.
      - text: Lime makes the clay less plastic, and so easier to work, within hours.
        right: true
        why: Calcium ions make the clay particles flocculate, which raises the plastic limit.
      - text: Grouting can both lower the gravel's permeability and raise its strength.
        right: true
        why: The set grout both blocks the pores and binds the grains.
      - text: Too high a grout pressure can fracture the ground and lift the building.
        right: true
        why: Grout then opens cracks instead of entering the pores, and the ground heaves.
      - text: Ordinary cement grout can permeate the clay about as readily as the gravel.
        why: Cement particles are far larger than the pores of a clay, so the binder has to be mixed in.
      - text: Lime works best in clean sand, where no clay can hinder its reaction.
        why: Lime needs clay minerals to react with, so a clean sand is treated with cement instead.
      - text: Cement strengthens a soil mainly by filling voids to raise its dry density.
        why: Cement works by bonding the particles, and changes the dry density very little.
      - text: The gravel has to be dug out before grouting, and put back afterwards.
        why: Grout is injected from boreholes, which is why it suits ground beneath existing buildings.
      - text: A more viscous grout can travel further and enter finer pores in the soil.
        why: Viscosity resists flow, so finer soils need thinner grouts.
      - text: Lime-treated clay has reached its full strength as soon as it is rolled.
        why: The cementing reactions between lime and clay go on for months.
      - text: Compaction grouting works by soaking a thin grout into the soil's pores.
        why: Compaction grout is a stiff mortar that stays in a bulb and pushes the soil aside.
      - text: Cement in the subgrade hardens by drying, so water must be kept from it.
        why: Cement hardens by reacting with water, so the treated layer is kept moist while it cures.

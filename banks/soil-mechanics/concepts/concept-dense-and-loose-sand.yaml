format: 1
title: Dense and loose sand in the shear box
topics: [concepts]

statement: |
  Two samples of one clean quartz sand, one dense and one very loose, are sheared in a shear box with full drainage.
  Both carry a normal stress of 100 kPa. Each test goes on until the shear stress and the volume have stopped
  changing.

parts:
  - ask: Which of these statements are correct?
    name: statements
    marks: 2
    show: 5
    multiple: true
    options:
      - text: The two samples end with about the same void ratio in the shear zone.
        right: true
        why: Both reach the critical state, whose void ratio depends on the stress and not on the initial packing.
      - text: The dense sample dilates fastest at about the time of its peak strength.
        right: true
        why: Its strength above the critical-state value comes from dilation, so the two peak together.
      - text: The loose sample contracts in shear, although its normal stress never changes.
        right: true
        why: Shearing lets the grains of a loose sand fall into a closer packing.
      - text: A much higher normal stress would lower the dense sample's peak angle of friction.
        right: true
        why: High stress suppresses dilation, so the peak angle falls towards the critical-state angle.
      - text: At the dense sample's peak, some of the work done goes into lifting the normal load.
        right: true
        why: The grains ride over each other and raise the lid, which takes work beyond that lost in friction.
      - text: The dense sample still carries a clearly higher shear stress at the end of the test.
        why: Dilation loosens the shear zone until both samples have the same critical-state strength.
      - text: The dense sample owes its peak to cohesion between its grains.
        why: Clean sand has no bonds between its grains; the peak comes from interlocking and dilation.
      - text: The dense sample softens after its peak because its pore pressure rises.
        why: A drained test has no excess pore pressure; the sand softens because dilation loosens it.
      - text: The loose sample reaches its greatest shear stress at the smaller displacement.
        why: Dense sand peaks early, whereas loose sand gains strength gradually over a large displacement.
      - text: A much higher normal stress would leave the final void ratios about the same.
        why: The critical-state void ratio falls as the effective stress rises.
      - text: The dense sample contracts a little as its shear stress falls from the peak.
        why: It goes on dilating after the peak, more and more slowly, until it reaches the critical state.
      - text: Doubling the normal stress would about double the loose sample's angle of friction.
        why: It is the shear strength that about doubles; the angle of friction hardly changes.
      - text: The sand stops changing volume when its grains have locked and can no longer move.
        why: At the critical state the grains go on rolling and sliding, but with no net change in volume.

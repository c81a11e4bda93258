format: 1
title: Interpreting a pressuremeter test
topics: [concepts]

statement: |
  A self-boring pressuremeter is expanded in a clay, without drainage, and one small unload–reload loop is made. The
  clay is modelled as elastic and perfectly plastic. The engineer takes the shear modulus $G$ from the loop. She
  takes the undrained strength $c_u$ from the slope of pressure against $\ln(\Delta V/V)$, and not from the pressure
  at first yield.

parts:
  - ask: Which of these statements are correct?
    name: statements
    marks: 2
    show: 5
    multiple: true
    options:
      - text: The loop is less sensitive to disturbance than the first loading curve is.
        right: true
        why: >
          The first loading reflects bedding and softened clay at the wall, whereas the loop unloads a large body of
          clay elastically.
      - text: The logarithmic slope gives $c_u$ without a value for the initial horizontal stress.
        right: true
        why: That stress shifts the line without tilting it, whereas the yield pressure is $\sigma_{h0} + c_u$.
      - text: First yield is hard to pick out, because it starts in a thin ring at the wall.
        right: true
        why: The plastic zone grows gradually, so the curve has no sharp corner.
      - text: If the pressure in the loop fell by more than $2c_u$, the clay would yield in reverse.
        right: true
        why: The shear stress at the wall would swing from $c_u$ one way to $c_u$ the other way.
      - text: The later readings can involve clay well beyond the zone disturbed by drilling.
        right: true
        why: The plastic zone spreads to several times the radius of the cavity.
      - text: The loop is used because the clay drains during it, giving a long-term modulus.
        why: The loop is too quick for drainage; it is used because the clay responds elastically during it.
      - text: The loop also gives the clay's bulk modulus, because the cavity's volume changes.
        why: The cavity changes volume, but the clay round it is sheared at constant volume.
      - text: The pressure at first yield is equal to $c_u$, whatever the depth of the test.
        why: Yield starts at $\sigma_{h0} + c_u$, so it depends on a horizontal stress that is hard to measure.
      - text: The yield pressure is avoided because it depends on $G$ as well as on the strength.
        why: The yield pressure is $\sigma_{h0} + c_u$, which does not involve $G$.
      - text: A stiffer clay of the same strength would give a steeper logarithmic slope.
        why: The slope is $c_u$ alone; a higher $G$ raises the line without tilting it.
      - text: The pressure can rise after first yield only if the clay at the wall gets stronger.
        why: The pressure rises at constant strength, because the plastic zone spreads outwards.
      - text: The limit pressure is reached once the pressure exceeds the initial stress by $2c_u$.
        why: The limit is $c_u[1 + \ln(G/c_u)]$ above the initial stress, which is typically five to seven times $c_u$.
      - text: A secant from the start of the test to its last reading would give about the same $G$.
        why: That secant includes plastic strain, so it is far less steep than the elastic loop.

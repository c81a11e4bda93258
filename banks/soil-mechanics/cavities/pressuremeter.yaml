format: 1
title: A pressuremeter test in clay
topics: [cavities]

inputs:
  su_true:   {hidden: true, unit: kPa, from: 40, to: 180}
  rigidity:  {hidden: true, from: 90, to: 350}
  confining: {hidden: true, from: 1.5, to: 3.2}    # horizontal stress over strength
  loop_part: {hidden: true, from: 0.8, to: 1.6}
  scatter:   {hidden: true, from: -0.02, to: 0.02, count: 5}
  strain:
    symbol: \varepsilon
    from: [0.018, 0.035, 0.06, 0.10, 0.16]
    to:   [0.026, 0.048, 0.08, 0.13, 0.21]
    step: 0.001
    means: volumetric strain
  pressure:
    symbol: p
    unit: kPa
    is: su_true * (confining + 1 + ln(rigidity * strain) + scatter)
    round: 1
    means: cavity pressure
  loop_dp:     {symbol: \delta p, unit: kPa, is: loop_part * su_true, round: 5}
  loop_strain: {symbol: \delta\varepsilon, is: loop_dp / (rigidity * su_true), round: 0.0001}

steps:
  G:
    say: The loop is elastic. The shear strain at the cavity wall equals $\Delta V/V$, so the slope of the loop is the shear modulus.
    unit: kPa
    is: loop_dp / loop_strain
  x:
    say: Past yield, only the last term of the relation changes. So $p$ is linear in
    is: ln(strain)
  su:
    say: The slope of the least-squares line is the undrained strength.
    symbol: c_u
    unit: kPa
    is: slope(x, pressure)
  p_limit:
    say: At $\varepsilon = 1$, $x = 0$, so the limit pressure is the intercept of the line. The line passes through the mean of the points.
    symbol: p_L
    unit: kPa
    is: mean(pressure) - su * mean(x)

require:
  - loop_dp < 1.8 * su          # the clay does not yield in reverse
  - all(strain > 1.3 * su / G)

statement: |
  A self-boring pressuremeter is expanded quickly in a saturated clay, so that there is no drainage. The volumetric strain
  of the cavity is $\varepsilon = \Delta V/V$, a ratio, where $V$ is its current volume. The table gives readings taken
  after the clay has yielded. In one small unload–reload loop, the pressure changes by {{ loop_dp | eq }} and the
  volumetric strain by {{ loop_strain | eq }}.

  Treat the clay as elastic and perfectly plastic, with shear modulus $G$, undrained strength $c_u$ and initial total
  horizontal stress $\sigma_{h0}$. For a long cylindrical cavity,
  $$\delta p = G\,\delta\varepsilon \text{ (elastic)}, \qquad p = \sigma_{h0} + c_u[1 + \ln(G/c_u) + \ln\varepsilon] \text{ (after yield)}.$$

table: {readings: [strain, pressure], index: Reading}

parts:
  - ask: Find the shear modulus of the clay.
    answer: G
    tolerance: 1%
    mistakes:
      - {if: {G: G / 2}, say: 'The factor of a half belongs with the radial cavity strain; the loop is given in $\Delta V/V$.', credit: 30%}
  - ask: Plot the readings, draw a straight line through them, and extend it to $\varepsilon = 1$.
    rubric:
      - {marks: 1, for: The readings plotted correctly on the logarithmic scale.}
      - {marks: 1, for: 'One straight line through them, carried on to $\varepsilon = 1$.'}
    sketch:
      description: Pressure against the logarithm of strain. The readings lie on a straight line that reaches {{ p_limit }} at a strain of 1.
      axes:
        x: {label: Volumetric strain $\varepsilon = \Delta V/V$, log: true, from: 0.01, to: 1}
        y: {label: Cavity pressure $p$, unit: kPa}
      draw:
        - {line: [[0.01, p_limit + su * ln(0.01)], [1, p_limit]], colour: red, side: below right, label: "Slope {{ su | eq }}"}
        - {points: [[strain, pressure]]}
        - {points: [[1, p_limit]], marker: ring, colour: red, side: above left, label: "{{ p_limit | eq }}"}
  - ask: Find the undrained strength, from the least-squares line of $p$ on $\ln\varepsilon$.
    answer: su
    marks: 3
    mistakes:
      - {if: {su: su * ln(10)}, say: 'This is the slope against $\log_{10}\varepsilon$; the relation uses natural logarithms.', credit: 50%}
  - ask: Use the least-squares line of $p$ on $\ln\varepsilon$ to find the limit pressure, at which $\varepsilon = 1$.
    answer: p_limit
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {p_limit: max(pressure)}, say: This is the highest reading; the test stopped well short of the limit.}
      - {if: {p_limit: mean(pressure) - su * mean(x) / ln(10)}, say: 'Extend the line with $\ln\varepsilon$, not $\log_{10}\varepsilon$.', credit: 50%}

example:
  inputs: {strain: [0.02, 0.04, 0.08, 0.12, 0.16], pressure: [409, 464, 520, 552, 575], loop_dp: 100, loop_strain: 0.005}
  answers: {G: 20000.0, su: 79.9028, p_limit: 721.487}

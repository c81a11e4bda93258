format: 1
title: A straight envelope for a dense sand
topics: [concepts]

statement: |
  A clean, uncemented, dense sand is tested in a shear box, with full drainage, at normal stresses from 100 to
  400 kPa. A straight line, $\tau = c' + \sigma' \tan\phi'$, fits the peak strengths well. A designer proposes to
  use it for a shallow slip in the same sand, below the water table, where $\sigma'$ is about 10 kPa.

figure:
  description: Four peak strengths, at 100 to 400 kPa, lie close to a straight line that meets the shear stress axis above the origin.
  given: true
  width: 180
  height: 105
  axes:
    x: {label: Normal stress $\sigma'$, unit: kPa, from: 0, to: 450}
    y: {label: Peak $\tau$, unit: kPa, from: 0, to: 400}
  draw:
    - {line: [[0 kPa, 30 kPa], [100 kPa, 110 kPa]], dash: dashed}
    - {line: [[100 kPa, 110 kPa], [420 kPa, 366 kPa]], label: Fitted line, along: 0.5, side: below right}
    - {points: [[100 kPa, 106 kPa], [200 kPa, 194 kPa], [300 kPa, 274 kPa], [400 kPa, 346 kPa]], marker: ring}

parts:
  - ask: Which statement about this proposal is correct?
    name: statement
    marks: 2
    show: 5
    options:
      - text: The line overestimates the strength that the sand can mobilise on the shallow slip.
        right: true
        why: The true envelope curves down to the origin, and so lies below the line at low stress.
      - text: The intercept comes from fitting a straight line to an envelope that is curved.
        right: true
        why: Dilation falls as stress rises, which bends the envelope, and a chord to it misses the origin.
      - text: The sand would have no shear strength if its effective stress fell to zero.
        right: true
        why: Its strength comes from friction and interlocking, which both need effective stress.
      - text: The peak ratio $\tau/\sigma'$ is at least as high on the slip as it was in the tests.
        right: true
        why: Dense sand dilates most at low stress, although that gives far less strength than the line predicts.
      - text: The critical-state angle with $c' = 0$ would give a safe estimate of strength.
        right: true
        why: That strength relies on neither dilation nor an extrapolated intercept.
      - text: The intercept measures bonds between the grains, which act at any stress.
        why: Uncemented sand has no bonds; the intercept is only a product of the fit.
      - text: The close fit to the tests shows that the line is also reliable at 10 kPa.
        why: A fit says nothing beyond the range tested, and the envelope curves most at low stress.
      - text: The intercept matters least at low stress, where friction gives most of the strength.
        why: At low stress the frictional term is small, so the intercept supplies most of the predicted strength.
      - text: The line is unsafe because dense sand stops dilating when the stress is low.
        why: Sand dilates most at low stress; the line is unsafe because the true envelope passes through the origin.
      - text: The intercept is a strength that comes from suction in the water on the slip.
        why: There is no suction below the water table, and $c'$ here is only a product of the fit.
      - text: Under water, the sand's angle of friction is about half of its dry value.
        why: Water hardly alters the angle of friction of a sand; it acts on strength through the pore pressure.
      - text: The slope of the line is the sand's peak ratio $\tau/\sigma'$ at every stress tested.
        why: With an intercept, the ratio is $\tan\phi' + c'/\sigma'$, which exceeds the slope and varies with stress.
      - text: The intercept would remain if the final, critical-state strengths were plotted.
        why: Critical-state strengths of a sand lie on a straight line through the origin.

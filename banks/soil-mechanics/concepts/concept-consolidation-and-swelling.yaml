format: 1
title: The rates of consolidation and swelling
topics: [concepts]

statement: |
  A normally consolidated clay is loaded in an oedometer, in stages that each double the stress. Its specific volume
  $v$ falls linearly with $\ln\sigma'_v$, at a slope $\lambda$, and its coefficient of consolidation $c_v$ is about
  the same in every stage. It is then unloaded by one stage, along a line of slope $\kappa$. The swelling is over
  much sooner than consolidation was.

parts:
  - ask: Which of these statements are correct?
    name: statements
    marks: 2
    show: 5
    multiple: true
    options:
      - text: During loading, the permeability falls about as fast as the stiffness rises.
        right: true
        why: >
          With $E_0$ the one-dimensional stiffness, $c_v = kE_0/\gamma_w$, so a constant $c_v$ means a constant
          product of permeability and stiffness.
      - text: Each doubling of the stress roughly halves the permeability of the clay.
        right: true
        why: >
          The stiffness $v\sigma'_v/\lambda$ roughly doubles, so the permeability must roughly halve to keep $c_v$
          constant.
      - text: Swelling is faster because the clay is much stiffer when it is unloaded.
        right: true
        why: Less water has to flow for a given change in effective stress, so $c_v$ is higher.
      - text: Just after unloading begins, $c_v$ is about $\lambda/\kappa$ times its value in loading.
        right: true
        why: At the same stress and void ratio, $k$ is the same and the stiffness is $\lambda/\kappa$ times as great.
      - text: Less water flows during the swelling than flowed during the last stage of loading.
        right: true
        why: The change in $\ln\sigma'_v$ is the same, but $\kappa$ is much smaller than $\lambda$.
      - text: A constant $c_v$ shows that the void ratio has little effect on permeability.
        why: Permeability falls as the pores close; $c_v$ is steady only because the stiffness rises to match.
      - text: The compressibility $m_v$ has about the same value in every stage of loading.
        why: On a straight line of $v$ against $\ln\sigma'_v$, $m_v$ roughly halves each time the stress doubles.
      - text: Swelling is faster because unloading makes the clay many times more permeable.
        why: The void ratio, and so the permeability, changes little on unloading; it is the stiffness that jumps.
      - text: Swelling is faster because it is elastic, and so needs no flow of pore water.
        why: A saturated clay can swell only by taking in water, whether or not the strain is elastic.
      - text: The time to 90% consolidation is roughly proportional to the load added.
        why: The time depends on $c_v$ and the drainage path, and the size of the load does not enter into it.
      - text: Of two clays with the same permeability, the softer has the higher $c_v$.
        why: The softer clay must expel more water, so it consolidates more slowly and has the lower $c_v$.
      - text: Unloading sets up a positive excess pore pressure, which drives the swelling.
        why: Unloading sets up a negative excess pore pressure, which draws water in.
      - text: A sample twice as thick would give a value of $c_v$ about a quarter as large.
        why: The thicker sample takes four times as long, but $c_v$ is a property of the clay and is unchanged.

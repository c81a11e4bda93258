format: 1
title: Statics
description: Beams, trusses and friction for a first course in engineering mechanics.

format: 1
title: Soil mechanics
description: Calculation problems and concept questions for a first and second course in soil mechanics.

/* The properties of steam by IAPWS-IF97. Pressures are absolute. */
#pragma once

/* The enthalpy of saturated or superheated steam: region 2, which holds all steam up to 16.5 MPa and 800 °C. */
double steam_kj_a_kg(double mpa, double celsius);
/* The saturation line, in both directions. It runs from 0 °C to the critical point, at 22.064 MPa. */
double steam_boiling_mpa(double celsius);
double steam_boiling_celsius(double mpa);

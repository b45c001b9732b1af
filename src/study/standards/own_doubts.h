/* The doubts that only one standard's elements can give. See doubts/doubts.h. */
#pragma once

#include "study/footprint/standard.h"

/* appliance_doubts.c */
void microwave_find_doubts(Audit *audit);
void fan_find_doubts(Audit *audit);
void compressor_find_doubts(Audit *audit);

void refrigeration_find_doubts(Audit *audit);
void special_equipment_find_doubts(Audit *audit);
void general_find_doubts(Audit *audit);

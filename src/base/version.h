#pragma once

#define CFPRESS_VERSION "0.3.0"

#pragma once

#define CFPRESS_VERSION "0.1.0"

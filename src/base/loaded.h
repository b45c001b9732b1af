/* Libraries that are loaded when a command first needs them, since most commands need none and loading them takes
 * about as long as making a report. LOADED_MODULES in the Makefile lists them, and defines a SONAME_ for each.
 *
 * A user lists its functions in a macro that takes a macro, and keeps a table of them:
 *
 *   #define FUNCTIONS(X) X(one) X(other)
 *   typedef struct { FUNCTIONS(LOADED_MEMBER) } Table;
 *   void *library = loaded_library(SONAME_X);
 *   const Table table = {FUNCTIONS(LOADED_VALUE)};
 */
#pragma once

typedef void (*LoadedFunction)(void);

/* NULL when it is not installed. It stays loaded until the process ends. */
void *loaded_library_if_any(const char *soname);
/* Where one of these two fails, the installation is broken. They end the process as the system's loader would. */
void *loaded_library(const char *soname);
LoadedFunction loaded_function(void *library, const char *name);

#define LOADED_MEMBER(name) __typeof__(name) *name;
#define LOADED_VALUE(name) .name = (__typeof__(name) *)loaded_function(library, #name),

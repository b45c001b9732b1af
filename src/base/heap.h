/* How the process asks the system for memory. */
#pragma once

/* To be called first. It is only advice: nothing depends on it but speed. */
void heap_prepare(void);

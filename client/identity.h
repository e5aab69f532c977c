/* Which server may answer a call. Both values are hashes, which only have to tell honest callers apart. */
#ifndef HYPOLOC_IDENTITY_H
#define HYPOLOC_IDENTITY_H

#include <stdint.h>

/*
 * What a running Java cannot take over from a caller: the installation, the working folder, the umask, the locale and
 * Java's own settings. Callers that differ in these get a server each.
 */
uint64_t caller_identity(const char *home);

/* Changes whenever a file of the installation's bin or lib does. */
uint64_t installation_version(const char *home);

#endif

#include "identity.h"

#include <dirent.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

/* The 64-bit Fowler-Noll-Vo hash, variant 1a. */
static const uint64_t HASH_START = 0xcbf29ce484222325u;
static const uint64_t HASH_PRIME = 0x100000001b3u;

static const char *const JAVA_VARIABLES[] = {
    "JAVA_HOME", "HYPOLOC_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "LC_ALL", "LC_CTYPE", "LANG",
};

static uint64_t with_number(uint64_t hash, uint64_t number) {
    for (int shift = 0; shift < 64; shift += 8) {
        hash = (hash ^ ((number >> shift) & 0xff)) * HASH_PRIME;
    }
    return hash;
}

/* The closing zero counts, so that neighbouring texts stay apart. */
static uint64_t with_text(uint64_t hash, const char *text) {
    const char *next = text == NULL ? "" : text;
    do {
        hash = (hash ^ (unsigned char)*next) * HASH_PRIME;
    } while (*next++ != '\0');
    return hash;
}

uint64_t caller_identity(const char *home) {
    char path[PATH_MAX];
    uint64_t hash = with_text(with_text(HASH_START, home), getcwd(path, sizeof path));
    struct stat folder;
    if (stat(".", &folder) == 0) {
        hash = with_number(with_number(hash, (uint64_t)folder.st_dev), folder.st_ino);
    }
    mode_t mask = umask(0);
    umask(mask);
    hash = with_number(with_number(hash, mask), getegid());
    for (size_t i = 0; i < sizeof JAVA_VARIABLES / sizeof *JAVA_VARIABLES; i++) {
        hash = with_text(hash, getenv(JAVA_VARIABLES[i]));
    }
    return hash;
}

/* A sum, since a folder lists its files in no fixed order. Unlike the time of modification, st_ctim cannot be set back. */
static uint64_t folder_version(const char *home, const char *name) {
    char path[PATH_MAX];
    DIR *folder = snprintf(path, sizeof path, "%s/%s", home, name) < PATH_MAX ? opendir(path) : NULL;
    if (folder == NULL) {
        return 0;
    }
    uint64_t sum = 0;
    for (struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        struct stat file;
        if (entry->d_name[0] != '.' && fstatat(dirfd(folder), entry->d_name, &file, 0) == 0) {
            uint64_t hash = with_number(with_text(HASH_START, entry->d_name), file.st_ino);
            hash = with_number(hash, (uint64_t)file.st_size);
            sum += with_number(with_number(hash, (uint64_t)file.st_ctim.tv_sec), (uint64_t)file.st_ctim.tv_nsec);
        }
    }
    closedir(folder);
    return sum;
}

uint64_t installation_version(const char *home) {
    return folder_version(home, "bin") + folder_version(home, "lib");
}

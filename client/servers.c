#include "servers.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

#include "identity.h"
#include "streams.h"

/* A script that calls from a thousand folders must not start a thousand Javas. */
enum { MOST_SERVERS = 4 };
enum { LONGEST_START_S = 60, POLL_US = 2000, NAME_DIGITS = 16 };

/* The content of NAME.server. */
typedef struct {
    uint64_t version;
    uint64_t has_started;
} Record;

typedef struct {
    char socket[32];
    char record[32];
} Names;

static Names names_of(uint64_t identity) {
    Names names;
    snprintf(names.socket, sizeof names.socket, "%0*" PRIx64 ".socket", NAME_DIGITS, identity);
    snprintf(names.record, sizeof names.record, "%0*" PRIx64 ".server", NAME_DIGITS, identity);
    return names;
}

/* Whoever could enter the folder could read the requests and forge the replies. Returns -1 if there is none to trust. */
static int open_private_folder(bool creates) {
    const char *parent = getenv("TMPDIR");
    char path[PATH_MAX];
    if (snprintf(path, sizeof path, "%s/hypoloc-resident-%ju", parent == NULL || *parent == '\0' ? "/tmp" : parent,
                 (uintmax_t)geteuid()) >= PATH_MAX) {
        return -1;
    }
    if (creates && mkdir(path, 0700) != 0 && errno != EEXIST) {
        return -1;
    }
    int folder = open(path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    if (folder < 0 && errno == ENOENT) {
        return -1;
    }
    struct stat found;
    if (folder >= 0 && fstat(folder, &found) == 0 && found.st_uid == geteuid() && (found.st_mode & 077) == 0) {
        return folder;
    }
    fprintf(stderr,
            "hypoloc: warning: %s is not a folder that only you can enter, so no resident server is used; "
            "remove it, or set TMPDIR\n",
            path);
    close(folder);
    return -1;
}

static bool try_lock(int file) {
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    return fcntl(file, F_SETLK, &whole) == 0;
}

/* The process that has locked a file: 0 for none, and -1 for one in another container, which cannot be signalled. */
static pid_t holder_of(int file) {
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fcntl(file, F_GETLK, &whole) != 0 || whole.l_type == F_UNLCK) {
        return 0;
    }
    return whole.l_pid > 1 ? whole.l_pid : -1;
}

/* Closing the result unlocks the folder. Returns -1 on failure. */
static int lock_folder(int folder, double timeout_s) {
    int lock = openat(folder, "lock", O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    for (double waited_s = 0; lock >= 0 && !try_lock(lock); waited_s += POLL_US / 1e6) {
        if (waited_s > timeout_s || (errno != EAGAIN && errno != EACCES)) {
            close(lock);
            return -1;
        }
        usleep(POLL_US);
    }
    return lock;
}

static bool ends_within(int record, double timeout_s) {
    for (double waited_s = 0; holder_of(record) != 0 && waited_s < timeout_s; waited_s += POLL_US / 1e6) {
        usleep(POLL_US);
    }
    return holder_of(record) == 0;
}

/* Asks first, so that Java can remove its work files. A server leads a process group, which holds its engines too. */
static bool end_server(int record, double grace_s) {
    pid_t server = holder_of(record);
    if (server > 0 && (kill(server, SIGTERM) != 0 || !ends_within(record, grace_s))) {
        kill(-server, SIGKILL);
        return ends_within(record, grace_s);
    }
    return server >= 0;
}

/* Removes the files of dead servers, and with `stops` first ends the living. Returns how many were alive. */
static int sweep(int folder, bool stops, double grace_s) {
    DIR *files = fdopendir(openat(folder, ".", O_RDONLY | O_CLOEXEC));
    if (files == NULL) {
        return 0;
    }
    int alive = 0;
    for (struct dirent *entry; (entry = readdir(files)) != NULL;) {
        Names names = names_of(strtoull(entry->d_name, NULL, 16));
        int record = strcmp(entry->d_name, names.record) == 0 ? openat(folder, names.record, O_RDWR | O_CLOEXEC) : -1;
        if (record < 0) {
            continue;
        }
        alive += holder_of(record) != 0;
        if (stops && !end_server(record, grace_s)) {
            fail(STATUS_FAILED, "a resident server does not end");
        }
        if (holder_of(record) == 0) {
            unlinkat(folder, names.socket, 0);
            unlinkat(folder, names.record, 0);
        }
        close(record);
    }
    closedir(files);
    return alive;
}

/* A socket's address holds only about 100 characters, so it is named from inside its folder. Returns -1 on failure. */
static int open_socket(int folder, const char *name, bool listens, double timeout_s) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    strcpy(address.sun_path, name);
    time_t whole_s = (time_t)timeout_s;
    struct timeval limit = {.tv_sec = whole_s, .tv_usec = (suseconds_t)((timeout_s - (double)whole_s) * 1e6)};
    int working_folder = open(".", O_RDONLY | O_CLOEXEC);
    int channel = socket(AF_UNIX, SOCK_STREAM, 0);
    bool opened = working_folder >= 0 && channel >= 0 && fchdir(folder) == 0;
    if (opened) {
        opened = listens ? bind(channel, (struct sockaddr *)&address, sizeof address) == 0 && listen(channel, SOMAXCONN) == 0
                         : setsockopt(channel, SOL_SOCKET, SO_RCVTIMEO, &limit, sizeof limit) == 0 &&
                               setsockopt(channel, SOL_SOCKET, SO_SNDTIMEO, &limit, sizeof limit) == 0 &&
                               connect(channel, (struct sockaddr *)&address, sizeof address) == 0;
        if (fchdir(working_folder) != 0) {
            fail(STATUS_FAILED, "cannot return to the working folder: %s", strerror(errno));
        }
    }
    close(working_folder);
    if (!opened) {
        close(channel);
        return -1;
    }
    return channel;
}

/*
 * The server gets the listening socket as its standard input, and keeps none of the caller's descriptors: SeisComP would
 * wait for its pipes to close. Closing `locked` tells the parent that the lock is taken.
 */
static noreturn void become_server(const char *launcher, int listener, int record, int locked) {
    enum { RECORD = 3, LOCKED = 4 };
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGTERM, SIG_DFL);
    signal(SIGCHLD, SIG_DFL);
    int nowhere = open("/dev/null", O_WRONLY);
    record = fcntl(record, F_DUPFD, LOCKED + 1);
    locked = fcntl(locked, F_DUPFD, LOCKED + 1);
    if (setsid() > 0 && dup2(listener, 0) >= 0 && dup2(nowhere, 1) >= 0 && dup2(nowhere, 2) >= 0 &&
        dup2(record, RECORD) >= 0 && dup2(locked, LOCKED) >= 0) {
        /* Closing any descriptor of a file drops its lock, so the lock comes last. */
        close_from(LOCKED + 1);
        if (try_lock(RECORD) && close(LOCKED) == 0) {
            execl(launcher, launcher, "resident-server", (char *)NULL);
        }
    }
    _exit(STATUS_FAILED);
}

/* The socket listens before Java runs, so calls simply queue until it does. Returns NAME.server, or -1. */
static int start_server(int folder, Names names, const char *launcher, uint64_t version) {
    unlinkat(folder, names.socket, 0);
    unlinkat(folder, names.record, 0);
    Record content = {.version = version};
    int record = openat(folder, names.record, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    int listener = open_socket(folder, names.socket, true, 0);
    int locked[2];
    if (record >= 0 && listener >= 0 && write_all(record, &content, sizeof content) && pipe(locked) == 0) {
        if (fork() == 0) {
            become_server(launcher, listener, record, locked[1]);
        }
        char unused;
        close(locked[1]);
        read_all(locked[0], &unused, 1);
        close(locked[0]);
    }
    close(listener);
    return record;
}

static Record read_record(int record) {
    Record content;
    return pread(record, &content, sizeof content, 0) == sizeof content ? content : (Record){0};
}

bool connect_to_server(const char *home, const char *launcher, double timeout_s, Connection *connection) {
    Names names = names_of(caller_identity(home));
    uint64_t version = installation_version(home);
    int folder = open_private_folder(true);
    int lock = folder < 0 ? -1 : lock_folder(folder, timeout_s);
    int channel = -1;
    int record = -1;
    if (lock >= 0) {
        record = openat(folder, names.record, O_RDWR | O_CLOEXEC);
        if (holder_of(record) != 0 && read_record(record).version == version) {
            channel = open_socket(folder, names.socket, false, timeout_s);
        }
        if (channel < 0 && end_server(record, timeout_s / 2) && sweep(folder, false, 0) < MOST_SERVERS) {
            close(record);
            record = start_server(folder, names, launcher, version);
            channel = open_socket(folder, names.socket, false, timeout_s);
        }
    }
    *connection = (Connection){.socket = channel, .record = record};
    close(lock);
    close(folder);
    return channel >= 0;
}

void mark_started(Connection connection) {
    Record content = read_record(connection.record);
    if (!content.has_started) {
        content.has_started = true;
        if (lseek(connection.record, 0, SEEK_SET) == 0) {
            write_all(connection.record, &content, sizeof content);
        }
    }
}

void end_stuck_server(Connection connection) {
    struct stat record;
    bool is_starting = !read_record(connection.record).has_started && fstat(connection.record, &record) == 0 &&
                       time(NULL) - record.st_mtime < LONGEST_START_S;
    pid_t server = holder_of(connection.record);
    if (!is_starting && server > 0) {
        kill(-server, SIGKILL);
    }
}

int stop_servers(double timeout_s) {
    int folder = open_private_folder(false);
    if (folder < 0) {
        return 0;
    }
    /* A client that hangs with the lock must not keep the servers alive, so they are ended with or without it. */
    int lock = lock_folder(folder, timeout_s);
    int stopped = sweep(folder, true, timeout_s);
    close(lock);
    return stopped;
}

/*
 * The client of `hypoloc external --resident` and `--stop`. It hands the call to a Java that is already running, and
 * whenever that fails, to the launcher, which starts a new one. Call.java describes what goes over the socket.
 *
 * Usage: resident-client INSTALLATION external OPTION...
 */
#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "servers.h"
#include "streams.h"

extern char **environ;

enum {
    /* A little under the 64 KiB that a pipe holds. */
    PIPE_BYTES = 60000,
    LARGEST_MESSAGE_BYTES = 256 << 20,
    /* A server that shows signs of life and yet never answers is left after this time. */
    LONGEST_CALL_S = 120,
    WORKING = '.',
    ANSWERED = 'A',
};

typedef struct {
    uint32_t status;
    Bytes out;
    Bytes err;
} Answer;

static bool has_option(char **arguments, const char *option) {
    while (*arguments != NULL && strcmp(*arguments, option) != 0) {
        arguments++;
    }
    return *arguments != NULL;
}

static void remove_option(char **arguments, const char *option) {
    char **kept = arguments;
    for (; *arguments != NULL; arguments++) {
        if (strcmp(*arguments, option) != 0) {
            *kept++ = *arguments;
        }
    }
    *kept = NULL;
}

/* A user's engine may read any variable of the caller, and /dev/fd/3 is another file in the server. */
static bool needs_own_process(char **arguments) {
    for (char **next = arguments; *next != NULL; next++) {
        if (strncmp(*next, "--engine=", strlen("--engine=")) == 0 || strstr(*next, "/dev/fd/") != NULL ||
            strstr(*next, "/dev/std") != NULL || strstr(*next, "/proc/self/") != NULL) {
            return true;
        }
    }
    return has_option(arguments, "--engine");
}

/* SeisComP neither writes the request nor closes the pipe when it cannot find one of the picks. */
static Bytes read_request(double timeout_s) {
    Bytes request = {0};
    for (;;) {
        struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
        if (poll(&input, 1, (int)(timeout_s * 1000)) == 0) {
            fail(STATUS_BAD_INPUT, "standard input: %s for %g s; expected SCML with one origin and its picks, then its end",
                 request.size == 0 ? "nothing came" : "nothing more came", timeout_s);
        }
        reserve(&request, 1 << 16);
        ssize_t count = read(STDIN_FILENO, request.data + request.size, request.capacity - request.size);
        if (count == 0) {
            return request;
        }
        if (count < 0 && errno != EINTR && errno != EAGAIN) {
            fail(STATUS_BAD_INPUT, "standard input: cannot read: %s", strerror(errno));
        }
        request.size += count < 0 ? 0 : (size_t)count;
        if (request.size > LARGEST_MESSAGE_BYTES) {
            fail(STATUS_BAD_INPUT, "standard input: over the limit of %d MB for one origin", LARGEST_MESSAGE_BYTES >> 20);
        }
    }
}

static void put_number(Bytes *message, size_t number) {
    uint32_t big_endian = htonl((uint32_t)number);
    append(message, &big_endian, sizeof big_endian);
}

static void put_bytes(Bytes *message, const char *data, size_t size) {
    put_number(message, size);
    append(message, data, size);
}

static void put_texts(Bytes *message, char **texts) {
    size_t count = 0;
    while (texts[count] != NULL) {
        count++;
    }
    put_number(message, count);
    for (size_t i = 0; i < count; i++) {
        put_bytes(message, texts[i], strlen(texts[i]));
    }
}

static bool get_number(int channel, uint32_t *number) {
    uint32_t big_endian = 0;
    bool got = read_all(channel, &big_endian, sizeof big_endian);
    *number = ntohl(big_endian);
    return got;
}

static bool get_bytes(int channel, Bytes *bytes) {
    uint32_t size;
    if (!get_number(channel, &size) || size > LARGEST_MESSAGE_BYTES) {
        return false;
    }
    reserve(bytes, size);
    bytes->size = size;
    return read_all(channel, bytes->data, size);
}

/* Nothing reaches the caller before the answer is whole, so a server may die at any moment. */
static bool ask(Connection connection, char **arguments, Bytes request, Answer *answer) {
    Bytes message = {0};
    put_texts(&message, arguments);
    put_texts(&message, environ);
    put_bytes(&message, request.data, request.size);
    int channel = connection.socket;
    time_t start = time(NULL);
    char sign = WORKING;
    bool alive = write_all(channel, message.data, message.size);
    free(message.data);
    while (alive && sign == WORKING && time(NULL) - start < LONGEST_CALL_S) {
        alive = read_all(channel, &sign, 1);
        if (alive) {
            mark_started(connection);
        }
    }
    bool answered = alive && sign == ANSWERED && get_number(channel, &answer->status) &&
                    get_bytes(channel, &answer->out) && get_bytes(channel, &answer->err);
    if (!answered && errno == EAGAIN) {
        end_stuck_server(connection);
    }
    close(channel);
    return answered;
}

/* SeisComP reads only after this process has ended. Whoever sends the reply to a file expects it to be whole by then. */
static int deliver(Answer answer) {
    write_all(STDERR_FILENO, answer.err.data, answer.err.size);
    struct stat output;
    bool may_block = answer.out.size > PIPE_BYTES && fstat(STDOUT_FILENO, &output) == 0 && !S_ISREG(output.st_mode);
    if (!(may_block ? write_detached(STDOUT_FILENO, answer.out) : write_all(STDOUT_FILENO, answer.out.data, answer.out.size))) {
        fail(STATUS_FAILED, "cannot write the reply: %s", strerror(errno));
    }
    return (int)answer.status;
}

/* Puts a request that has been read back on standard input. */
static void unread(Bytes request) {
    int ends[2];
    if (pipe(ends) != 0 || !write_detached(ends[1], request) || dup2(ends[0], STDIN_FILENO) < 0) {
        fail(STATUS_FAILED, "cannot pass on the request: %s", strerror(errno));
    }
    close(ends[0]);
    close(ends[1]);
}

/* `command` is the launcher and its arguments. */
static noreturn void run_cold(char **command) {
    execv(command[0], command);
    fail(STATUS_FAILED, "cannot start %s: %s", command[0], strerror(errno));
}

/* A file that is opened later must not take the place of a standard stream that the caller closed. */
static void fill_standard_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDONLY) < 0) {
            exit(STATUS_FAILED);
        }
    }
}

int main(int count, char **all) {
    char home[PATH_MAX];
    char launcher[PATH_MAX + sizeof "/bin/hypoloc"];
    if (count < 3 || realpath(all[1], home) == NULL) {
        fail(STATUS_BAD_INPUT, "this program is started by hypoloc external --resident");
    }
    snprintf(launcher, sizeof launcher, "%s/bin/hypoloc", home);
    char **command = all + 1;
    char **arguments = all + 2;
    command[0] = launcher;
    bool stops = has_option(arguments, "--stop");
    remove_option(arguments, "--stop");
    remove_option(arguments, "--resident");
    fill_standard_streams();
    if (has_option(arguments, "--help") || has_option(arguments, "-h") || (!stops && isatty(STDIN_FILENO))) {
        run_cold(command);
    }

    double timeout_s = seconds_from("HYPOLOC_SERVER_TIMEOUT", 4);
    if (stops) {
        int stopped = stop_servers(timeout_s);
        if (!has_option(arguments, "-q") && !has_option(arguments, "--quiet")) {
            fprintf(stderr, "Stopped %d resident server%s.\n", stopped, stopped == 1 ? "" : "s");
        }
        return STATUS_DONE;
    }
    /* The server has no one to tell of a bad value. */
    seconds_from("HYPOLOC_SERVER_IDLE", 1);
    signal(SIGPIPE, SIG_IGN);
    Bytes request = read_request(seconds_from("HYPOLOC_REQUEST_TIMEOUT", 15));
    Connection connection;
    Answer answer = {0};
    if (!needs_own_process(arguments) && connect_to_server(home, launcher, timeout_s, &connection) &&
        ask(connection, arguments, request, &answer)) {
        return deliver(answer);
    }
    unread(request);
    run_cold(command);
}

/* Connects a Hopfield network written in C or C++ to `hopfield-tsp certify` and `hopfield-tsp identify`.
 *
 * Fill in a hopfield_program and hand it to hopfield_serve. What your own code prints goes to standard error.
 * Include this file before your own code, whose macros might otherwise rename words in it.
 *
 * `hopfield-tsp init c` wrote this file, and you need not edit it. It is under the MIT licence.
 */
#ifndef HOPFIELD_TSP_H
#define HOPFIELD_TSP_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

/* The most cities that fit in a matrix. certify sends at most 12, unless "accepts" has a higher "maxCities". */
#ifndef HOPFIELD_MAX
#define HOPFIELD_MAX 32
#endif

/* Lets JSON stand in the source without escapes: HOPFIELD_JSON({"family": "hopfield-tank"}). */
#define HOPFIELD_JSON(...) #__VA_ARGS__

typedef double hopfield_matrix[HOPFIELD_MAX][HOPFIELD_MAX];

typedef struct {
  int n;                       /* cities */
  int m;                       /* positions: n, unless there are chains */
  hopfield_matrix d;           /* distances */
  hopfield_matrix coordinates; /* a row for each city, if "accepts" has "input": "coordinates" */
  hopfield_matrix v;           /* outputs, v[city][position], for field and energy */
  hopfield_matrix u;           /* potentials, u[city][position], for advance */
} hopfield_request;

/* Leave out, as NULL, whatever you do not have. */
typedef struct {
  const char *name;
  const char *model;    /* JSON: what the code is meant to be. NULL for identify. */
  const char *dynamics; /* JSON: what advance does. */
  const char *accepts;  /* JSON: which inputs the code takes. */
  /* Writes du/dt, without the leak, into h. */
  void (*field)(const hopfield_request *request, hopfield_matrix h);
  double (*energy)(const hopfield_request *request);
  /* The entry of T between city x in position i and city y in position j. */
  double (*weight)(const hopfield_request *request, int x, int i, int y, int j);
  /* Takes one step. u holds the potentials before it, and must hold those after it. */
  void (*advance)(const hopfield_request *request, hopfield_matrix u);
  /* Makes a whole run, and writes the final outputs into v. rand() has been seeded. */
  void (*run)(const hopfield_request *request, hopfield_matrix v);
} hopfield_program;

static struct {
  char *line;
  size_t capacity;
  int output;
  char pending[1 << 14];
  size_t waiting;
  char error[256];
} hopfield_io;

/* Where the value of a key starts in the request, or NULL. No key that is asked for has two different values there. */
static inline char *hopfield_find(const char *key) {
  size_t length = strlen(key);
  for (char *at = strchr(hopfield_io.line, '"'); at; at = strchr(at + 1, '"')) {
    if (strncmp(at + 1, key, length) != 0 || at[length + 1] != '"') continue;
    char *colon = at + length + 2 + strspn(at + length + 2, " ");
    if (*colon == ':') return colon + 1 + strspn(colon + 1, " ");
  }
  return NULL;
}

/* Makes the reply to the present request an error with this message. Return from your function after calling it. */
static inline void hopfield_fail(const char *message) {
  if (!hopfield_io.error[0]) snprintf(hopfield_io.error, sizeof hopfield_io.error, "%s", message);
}

/* A number of the present request: a parameter such as "A", or "u0", "tau", "dt" or "seed". Without a leak, "tau" is 0. */
static inline double hopfield_number(const char *key) {
  char *at = hopfield_find(key), message[96];
  if (at) return strtod(at, NULL);
  snprintf(message, sizeof message, "this request has no number called %.40s", key);
  hopfield_fail(message);
  return 0;
}

/* The rest is the protocol itself, and hopfield_serve at the end. */

static inline int hopfield_read_line(void) {
  size_t length = 0;
  do {
    if (hopfield_io.capacity < length + 4096) {
      hopfield_io.capacity = 2 * length + 4096;
      hopfield_io.line = (char *)realloc(hopfield_io.line, hopfield_io.capacity);
      if (!hopfield_io.line) exit(EXIT_FAILURE);
    }
    if (!fgets(hopfield_io.line + length, (int)(hopfield_io.capacity - length), stdin)) return length > 0;
    length += strlen(hopfield_io.line + length);
  } while (length == 0 || hopfield_io.line[length - 1] != '\n');
  return 1;
}

/* Reads [[a,b],[c,d]], and returns the number of rows. */
static inline int hopfield_read_matrix(const char *key, hopfield_matrix matrix) {
  char *at = hopfield_find(key);
  int rows = 0;
  if (!at) return 0;
  for (at++; *(at += strspn(at, ", ")) == '['; rows++, at++) {
    for (int column = 0; *at == '[' || *at == ','; column++, at += strspn(at, " ")) {
      if (rows >= HOPFIELD_MAX || column >= HOPFIELD_MAX) {
        hopfield_fail("this network has more than HOPFIELD_MAX cities: define it higher before the #include");
        return 0;
      }
      matrix[rows][column] = strtod(at + 1, &at);
    }
    if (*at != ']') break;
  }
  return rows;
}

static inline void hopfield_flush(void) {
  for (size_t sent = 0; sent < hopfield_io.waiting;) {
    long count = (long)write(hopfield_io.output, hopfield_io.pending + sent, (unsigned)(hopfield_io.waiting - sent));
    if (count <= 0) exit(EXIT_FAILURE);
    sent += (size_t)count;
  }
  hopfield_io.waiting = 0;
}

static inline void hopfield_put(const char *text) {
  for (; *text; text++) {
    if (hopfield_io.waiting == sizeof hopfield_io.pending) hopfield_flush();
    hopfield_io.pending[hopfield_io.waiting++] = *text == '\n' ? ' ' : *text;
  }
}

/* 17 digits, since fewer would lose part of a double. */
static inline void hopfield_put_number(const char *before, double value) {
  char text[32];
  snprintf(text, sizeof text, "%.17g", value);
  hopfield_put(before);
  hopfield_put(value != value ? "NaN" : text);
}

static inline void hopfield_put_string(const char *text) {
  hopfield_put("\"");
  for (; *text; text++) {
    char escaped[3] = {'\\', (unsigned char)*text < ' ' ? ' ' : *text, 0};
    hopfield_put(*text == '"' || *text == '\\' ? escaped : escaped + 1);
  }
  hopfield_put("\"");
}

static inline void hopfield_put_state(const hopfield_request *request, hopfield_matrix state) {
  for (int x = 0; x < request->n; x++)
    for (int i = 0; i < request->m; i++) hopfield_put_number(i ? "," : x ? "],[" : "[[", state[x][i]);
  hopfield_put("]]");
}

static inline void hopfield_put_hello(const hopfield_program *program) {
  const char *keys[] = {",\"model\":", ",\"dynamics\":", ",\"accepts\":"};
  const char *values[] = {program->model, program->dynamics, program->accepts};
  const char *ops[] = {program->field ? "field" : NULL, program->energy ? "energy" : NULL,
                       program->weight ? "weights" : NULL, program->advance ? "advance" : NULL,
                       program->run ? "run" : NULL};
  hopfield_put("{\"protocol\":2,\"name\":");
  hopfield_put_string(program->name ? program->name : "C program");
  for (int k = 0; k < 3; k++)
    if (values[k]) hopfield_put(keys[k]), hopfield_put(values[k]);
  hopfield_put(",\"ops\":[");
  for (int k = 0, listed = 0; k < 5; k++)
    if (ops[k]) hopfield_put(listed++ ? "," : ""), hopfield_put_string(ops[k]);
  hopfield_put("]}");
}

static inline int hopfield_op_is(const char *op) {
  const char *at = hopfield_find("op");
  return at && !hopfield_io.error[0] && strncmp(at + 1, op, strlen(op)) == 0 && at[strlen(op) + 1] == '"';
}

/* Writes the result. Returns 0, having written null, if the program has no such operation. */
static inline int hopfield_put_result(const hopfield_program *program, const hopfield_request *request) {
  static hopfield_matrix result;
  int n = request->n, neurons = n * request->m;
  memcpy(result, request->u, sizeof result);
  if (hopfield_op_is("hello")) {
    hopfield_put_hello(program);
  } else if (hopfield_op_is("field") && program->field) {
    program->field(request, result);
    hopfield_put_state(request, result);
  } else if (hopfield_op_is("energy") && program->energy) {
    hopfield_put_number("", program->energy(request));
  } else if (hopfield_op_is("weights") && program->weight) {
    for (int a = 0; a < neurons; a++)
      for (int b = 0; b < neurons; b++)
        hopfield_put_number(b ? "," : a ? "],[" : "[[", program->weight(request, a % n, a / n, b % n, b / n));
    hopfield_put("]]");
  } else if (hopfield_op_is("advance") && program->advance) {
    program->advance(request, result);
    hopfield_put_state(request, result);
  } else if (hopfield_op_is("run") && program->run) {
    srand((unsigned)(long long)hopfield_number("seed"));
    program->run(request, result);
    hopfield_put("{\"state\":");
    hopfield_put_state(request, result);
    hopfield_put("}");
  } else {
    hopfield_put("null");
    return 0;
  }
  return 1;
}

/* Answers requests until the input ends, and returns the status for main. */
static inline int hopfield_serve(const hopfield_program *program) {
  static hopfield_request request;
  /* Replies get a descriptor of their own. Standard output, with what still waits in its buffer, joins standard error. */
  hopfield_io.output = dup(1);
  dup2(2, 1);
  while (hopfield_read_line()) {
    if (!hopfield_find("op")) continue;
    hopfield_io.error[0] = 0;
    memset(&request, 0, sizeof request);
    request.n = hopfield_read_matrix("distances", request.d);
    request.m = request.n - (hopfield_find("chains") ? (int)hopfield_number("chains") : 0);
    hopfield_read_matrix("coordinates", request.coordinates);
    hopfield_read_matrix("state", request.v);
    hopfield_read_matrix("potentials", request.u);

    hopfield_put_number("{\"id\":", hopfield_number("id"));
    hopfield_put(",\"result\":");
    int offered = hopfield_put_result(program, &request);
    if (hopfield_io.error[0] || !offered) {
      hopfield_put(hopfield_io.error[0] ? ",\"error\":{\"code\":\"invalid\"" : ",\"error\":{\"code\":\"unsupported\"");
      hopfield_put(",\"message\":");
      hopfield_put_string(hopfield_io.error[0] ? hopfield_io.error : "hello lists the operations");
      hopfield_put("}");
    }
    hopfield_put("}\n");
    hopfield_io.pending[hopfield_io.waiting - 1] = '\n';
    fflush(stdout);
    hopfield_flush();
  }
  return EXIT_SUCCESS;
}

#endif

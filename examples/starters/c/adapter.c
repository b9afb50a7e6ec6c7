/* A Hopfield-Tank network that passes. Replace its functions with calls of your own, and keep those that you have.
 *
 *   cc -O2 -o adapter adapter.c -lm
 *   hopfield-tsp certify --seed 1 -- ./adapter
 *
 * v[x][i] is the output of the neuron that puts city x in position i, and u[x][i] is its potential.
 */
#include <math.h>

#include "hopfield_tsp.h"

/* du/dt, without the leak. */
static void field(const hopfield_request *r, hopfield_matrix h) {
  double A = hopfield_number("A"), B = hopfield_number("B"), C = hopfield_number("C"), D = hopfield_number("D");
  double sigma = hopfield_number("sigma"), total = 0;
  int n = r->n;
  for (int x = 0; x < n; x++)
    for (int i = 0; i < n; i++) total += r->v[x][i];
  for (int x = 0; x < n; x++)
    for (int i = 0; i < n; i++) {
      double other_positions = 0, other_cities = 0, travel = 0;
      for (int k = 0; k < n; k++) {
        if (k != i) other_positions += r->v[x][k];
        if (k != x) other_cities += r->v[k][i];
        travel += r->d[x][k] * (r->v[k][(i + 1) % n] + r->v[k][(i + n - 1) % n]);
      }
      h[x][i] = -A * other_positions - B * other_cities - C * (total - n - sigma) - D * travel;
    }
}

/* One Euler step. */
static void advance(const hopfield_request *r, hopfield_matrix u) {
  double u0 = hopfield_number("u0"), dt = hopfield_number("dt");
  hopfield_request now = *r;
  hopfield_matrix h;
  for (int x = 0; x < r->n; x++)
    for (int i = 0; i < r->n; i++) now.v[x][i] = (1 + tanh(u[x][i] / u0)) / 2;
  field(&now, h);
  for (int x = 0; x < r->n; x++)
    for (int i = 0; i < r->n; i++) u[x][i] += dt * (h[x][i] - u[x][i]);
}

int main(void) {
  hopfield_program program = {0};
  program.name = "adapter.c";
  program.field = field;
  program.advance = advance;
  /* What the code is meant to be. If it fixes a parameter, say so: "parameters": {"C": 200, "sigma": 5}.
   * If you do not know the family, leave the model out and let the functions use your own parameters.
   * Then run `hopfield-tsp identify -- ./adapter`. */
  program.model = HOPFIELD_JSON({"family": "hopfield-tank"});
  /* The leak is -u/tau, and null means that there is none. If the code fixes u0 or dt, give it here too. */
  program.dynamics = HOPFIELD_JSON({"activation": "tanh", "integrator": "euler", "update": "synchronous", "tau": 1});
  return hopfield_serve(&program);
}

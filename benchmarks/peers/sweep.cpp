// The sweeps as a C++ user writes them: Boost odeint, Dormand-Prince 5(4), one thread.
// usage: sweep cholera|toxoplasmosis RUNS. Prints the sum of the final values.
#include <array>
#include <boost/numeric/odeint.hpp>
#include <cstdio>
#include <cstdlib>
#include <string>

template <class State, class Rate>
State solve(Rate rate, State y) {
  using namespace boost::numeric::odeint;
  integrate_adaptive(make_controlled<runge_kutta_dopri5<State>>(1e-10, 1e-8), rate, y, 0.0, 500.0, 0.1);
  return y;
}

double cholera(double share) {
  using State = std::array<double, 5>;
  const double beta = 0.005 + 0.495 * share;
  return solve([beta](const State& y, State& d, double) {
    const double infection = 0.02 * y[0] * y[4] / (100 + y[4]) + beta * y[0] * y[3] / (100 + y[3]);
    d = {0.4 - infection - 0.04 * y[0], infection - 0.05 * y[1], 0.01 * y[1] - 0.04 * y[2], y[1] - 0.1 * y[3], 0.1 * y[3] - 0.1 * y[4]};
  }, State{7, 2, 1, 10, 10})[1];
}

double toxoplasmosis(double share) {
  using State = std::array<double, 7>;
  const double beta = 0.2 + 0.8 * share;
  return solve([beta](const State& y, State& d, double) {
    const double people = 0.0206 * y[0] * y[3], cats = beta * y[4] * y[3];
    d = {0.0233 - people - 0.0233 * y[0], people - 0.5233 * y[1], 0.5 * y[1] - 0.0233 * y[2], 0.2 * y[5] - 0.0384 * y[3],
         0.01153 - cats - 0.01153 * y[4], cats - 0.51153 * y[5], 0.5 * y[5] - 0.01153 * y[6]};
  }, State{0.9, 0.1, 0, 0, 0.8, 0.2, 0})[3];
}

int main(int, char** argv) {
  const bool first = std::string(argv[1]) == "cholera";
  const long runs = atol(argv[2]);
  double sum = 0;
  for (long i = 0; i < runs; i++) sum += first ? cholera(1.0 * i / (runs - 1)) : toxoplasmosis(1.0 * i / (runs - 1));
  printf("%.15g\n", sum);
}

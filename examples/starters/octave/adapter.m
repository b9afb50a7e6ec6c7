function adapter
% A Hopfield-Tank network that passes. Replace its functions with calls of your own, and keep those that you have.
%
%   hopfield-tsp certify --seed 1 -- octave-cli --eval adapter
%
% v(x, i) is the output of the neuron that puts city x in position i, and u(x, i) is its potential.
% Each anonymous function gets the arguments that it names.

  % What the code is meant to be. If it fixes a parameter, say so: 'parameters', struct('C', 200, 'sigma', 5).
  % If you do not know the family, leave the model out and let the functions use your own parameters.
  % Then run hopfield-tsp identify in place of certify.
  model = struct('family', 'hopfield-tank');
  % The leak is -u/tau, and [] means that there is none. If the code fixes u0 or dt, give it here too.
  dynamics = struct('activation', 'tanh', 'integrator', 'euler', 'update', 'synchronous', 'tau', 1);

  hopfield_serve('name', 'adapter.m', 'model', model, 'dynamics', dynamics, ...
    'field', @(v, d, A, B, C, D, sigma) field(v, d, A, B, C, D, sigma), ...
    'energy', @(v, d, A, B, C, D, sigma) energy(v, d, A, B, C, D, sigma), ...
    'advance', @(u, d, A, B, C, D, sigma, u0, dt) advance(u, d, A, B, C, D, sigma, u0, dt));
end

% du/dt, without the leak.
function h = field(v, d, A, B, C, D, sigma)
  n = size(v, 1);
  neighbours = circshift(v, -1, 2) + circshift(v, 1, 2);
  h = -A * (sum(v, 2) - v) - B * (sum(v, 1) - v) - C * (sum(v(:)) - n - sigma) - D * d * neighbours;
end

function E = energy(v, d, A, B, C, D, sigma)
  n = size(v, 1);
  squares = sum(v(:) .^ 2);
  travel = sum(sum(v .* (d * circshift(v, -1, 2))));
  E = A / 2 * (sum(sum(v, 2) .^ 2) - squares) + B / 2 * (sum(sum(v, 1) .^ 2) - squares) ...
    + C / 2 * (sum(v(:)) - n - sigma) ^ 2 + D * travel;
end

% The potentials after one Euler step.
function u = advance(u, d, A, B, C, D, sigma, u0, dt)
  v = (1 + tanh(u / u0)) / 2;
  u = u + dt * (field(v, d, A, B, C, D, sigma) - u);
end

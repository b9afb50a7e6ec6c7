function hopfield_serve(varargin)
%HOPFIELD_SERVE Answers hopfield-tsp certify and identify with your functions, until the input ends.
%   HOPFIELD_SERVE('field', @(v, d, A, D) my_field(v, d, A, D), 'model', 'sum-to-one-forward')
%
%   Each function is optional. It is an anonymous function, and gets only the arguments that it names:
%
%     'field',   @(v, ...)      du/dt without the leak, shaped like v
%     'energy',  @(v, ...)      a number
%     'weights', @(...)         the matrix T that multiplies v(:)
%     'advance', @(u, ...)      the potentials after one step
%     'run',     @(seed, ...)   the final outputs v, or {tour, length} with cities counted from 1
%
%   All of them may name d (the distances), coordinates, n, and the model's parameters, such as A.
%   'advance' may also name u0, tau and dt. What the functions print goes to standard error.
%
%     'model'       the family's name, or struct('family', 'hopfield-tank', 'parameters', struct('C', 200)).
%                   Give there the parameters that your code fixes. Leave the model out for identify.
%     'dynamics'    what 'advance' does: struct('activation', 'tanh', 'integrator', 'euler', 'tau', []).
%                   An empty tau means that there is no leak.
%     'accepts'     which inputs your code takes, such as struct('minCities', 10, 'maxCities', 10).
%     'transposed'  true if your v(i, x) has a row for each position. By default v(x, i) has one for each city.
%     'name', 'features', 'digits'   as in the protocol's hello.
%
%   hopfield-tsp init octave wrote this file, and you need not edit it. It is under the MIT licence.

  [hello, handlers, transposed] = read_options(varargin);
  while true
    try
      % fgetl(stdin) would wait for the first character of the next request.
      line = input('', 's');
    catch
      return
    end
    if isempty(line)
      return
    end
    request = read_request(line);
    reply = struct('id', request.id);
    if strcmp(request.op, 'hello')
      reply.result = hello;
    elseif isfield(handlers, request.op)
      fprintf(2, '%s', evalc('reply = answer(reply, request, handlers.(request.op), transposed);'));
    else
      reply.error = struct('code', 'unsupported', 'message', [request.op ' was not given to hopfield_serve']);
    end
    fprintf(1, '%s\n', encode(reply));
    if exist('OCTAVE_VERSION', 'builtin')
      % MATLAB does not buffer its output, and has no fflush.
      fflush(1);
    end
  end
end

function [hello, handlers, transposed] = read_options(options)
  operations = {'field', 'energy', 'weights', 'advance', 'run', 'parameters', 'saddle', 'step', 'settle'};
  settings = {'name', 'model', 'dynamics', 'accepts', 'features', 'digits'};
  hello = struct('name', 'Octave or MATLAB program', 'protocol', 2, 'accepts', struct());
  handlers = struct();
  transposed = false;
  if mod(numel(options), 2) ~= 0
    error('hopfield_serve takes pairs of a name and a value.');
  end
  for k = 1:2:numel(options)
    [key, value] = options{k:k + 1};
    if any(strcmp(key, operations))
      handlers.(key) = struct('call', value, 'names', {argument_names(key, value)});
    elseif any(strcmp(key, settings))
      hello.(key) = value;
    elseif strcmp(key, 'transposed')
      transposed = value;
    else
      error('hopfield_serve does not know %s. It takes %s.', key, strjoin([operations, settings, {'transposed'}], ', '));
    end
  end
  hello.ops = fieldnames(handlers);
  if isfield(hello, 'model') && ischar(hello.model)
    hello.model = struct('family', hello.model);
  end
  if any(structfun(@(handler) any(strcmp('coordinates', handler.names)), handlers))
    hello.accepts.input = 'coordinates';
  end
end

function names = argument_names(op, handle)
  list = regexp(func2str(handle), '^@\s*\([^)]*\)', 'match', 'once');
  if isempty(list)
    error('Give %s as an anonymous function that names its arguments, such as @(v, d) my_function(v, d).', op);
  end
  names = regexp(list, '\w+', 'match');
end

function reply = answer(reply, request, handler, transposed)
  try
    values = values_of(request, transposed);
    missing = handler.names(~isfield(values, handler.names));
    if ~isempty(missing)
      error('%s takes an argument %s, but this request has only %s', ...
            request.op, missing{1}, strjoin(fieldnames(values)', ', '));
    end
    if isfield(values, 'seed')
      rng(mod(values.seed, 2^32));
    end
    inputs = cellfun(@(name) values.(name), handler.names, 'UniformOutput', false);
    reply.result = result_of(request.op, handler.call(inputs{:}), values.n, transposed);
  catch problem
    reply.error = struct('code', 'invalid', 'message', describe(problem));
  end
end

% Everything in a request, under the names by which a function may ask for it.
function values = values_of(request, transposed)
  values = rmfield(request, intersect(fieldnames(request), {'id', 'op', 'state', 'potentials'}));
  values.d = request.distances;
  [values.n, values.N] = deal(size(request.distances, 1));
  if isfield(request, 'state')
    [values.v, values.V] = deal(turn(request.state, transposed));
  end
  if isfield(request, 'potentials')
    [values.u, values.U] = deal(turn(request.potentials, transposed));
  end
end

function result = result_of(op, result, n, transposed)
  if any(strcmp(op, {'field', 'advance', 'step', 'settle'}))
    result = turn(result, transposed);
  elseif strcmp(op, 'weights') && transposed
    % The protocol counts the neurons position by position.
    order = reshape(1:size(result, 1), [], n)';
    result = result(order(:), order(:));
  elseif strcmp(op, 'run') && iscell(result)
    tour = result{1};
    if numel(tour) == n + 1 && tour(1) == tour(end)
      tour = tour(1:n);
    end
    result = struct('tour', tour - 1, 'length', result{2});
  elseif strcmp(op, 'run')
    result = struct('state', turn(double(result), transposed));
  end
end

function matrix = turn(matrix, transposed)
  if transposed
    matrix = matrix.';
  end
end

% The error on one line, with the calls that led to it, the innermost first.
function text = describe(problem)
  text = problem.message;
  joint = ', in';
  for k = 1:numel(problem.stack)
    frame = problem.stack(k);
    [~, file, ending] = fileparts(frame.file);
    if strcmp(file, 'hopfield_serve')
      return
    elseif ~isempty(file) && frame.line > 0
      text = sprintf('%s%s %s (%s%s, line %d)', text, joint, frame.name, file, ending, frame.line);
      joint = ', called from';
    end
  end
end

% Reads every number, word and matrix of a request into one struct, however deep it lies.
% jsondecode would change the last digits of some numbers.
function request = read_request(line)
  request = struct();
  pairs = regexp(line, '"(\w+)"\s*:\s*("[^"]*"|\[[^"]*\]|[^\s,{}]+)', 'tokens');
  for k = 1:numel(pairs)
    [key, text] = pairs{k}{:};
    if text(1) == '"'
      request.(key) = text(2:end - 1);
    elseif strcmp(text, 'null')
      request.(key) = [];
    else
      rows = max(1, sum(text == '[') - 1);
      text(text == '[' | text == ']' | text == ',') = ' ';
      request.(key) = reshape(sscanf(text, '%f'), [], rows).';
    end
  end
end

% Writes JSON with 17 digits, where jsonencode has 15 and turns NaN into null.
function text = encode(value)
  if isstruct(value)
    pairs = cellfun(@(key) [encode(key) ':' encode(value.(key))], fieldnames(value), 'UniformOutput', false);
    text = ['{' strjoin(pairs', ',') '}'];
  elseif iscell(value)
    text = ['[' strjoin(cellfun(@encode, value(:)', 'UniformOutput', false), ',') ']'];
  elseif ischar(value)
    value(double(value) < 32) = ' ';
    text = ['"' strrep(strrep(value, '\', '\\'), '"', '\"') '"'];
  elseif isempty(value)
    text = 'null';
  elseif islogical(value) && isscalar(value)
    text = mat2str(value);
  elseif isscalar(value)
    text = sprintf('%.17g', full(double(value)));
  else
    value = full(double(value));
    if isvector(value)
      text = sprintf('%.17g,', value);
    else
      text = sprintf(['[' repmat('%.17g,', 1, size(value, 2) - 1) '%.17g],'], value.');
    end
    text = ['[' text(1:end - 1) ']'];
  end
end

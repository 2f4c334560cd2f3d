function [out, failures] = argand(workflow, varargin)
%ARGAND Impedance spectroscopy with no start values, from MATLAB or Octave.
%   S = ARGAND('read', FILE) gives a file's spectra, with the fields frequency (Hz) and z (ohm).
%   R = ARGAND('fit', S, 'circuit', 'R0-p(R1,CPE1)') runs a workflow, with settings as names and values.
%   The data are a file's name, a struct array with frequency and z, or a cell array of those; a time record has
%   time, current and voltage. Leave them out, or give [], for a workflow that takes none. R has an element for each
%   result, with answer, parameters, values, tables, fits, spectra, records and notices:
%       R(1).parameters.R1.value
%   ARGAND('records', FILE) reads time records, and ARGAND('fits', PROJECT) a project's current fits.
%   ARGAND('describe') lists the workflows, and ARGAND('describe', 'fit') gives one's settings.
%   The names 'read' and 'conditions' take a struct of import options, or of conditions, for files.
%   [R, FAILURES] = ARGAND(...) lists the inputs that failed, in place of raising an error.
%
%   Each call starts Argand once, so give it all spectra together. Argand is looked for in the environment variable
%   ARGAND_HOME, in the folder above this file, on the PATH, and where its packages install it.

  if strcmp(workflow, 'describe')
    fields = {'method', 'describe'};
    if ~isempty(varargin)
      fields = [fields, {'workflow', varargin{1}}];
    end
    convert = @(item) item;
  elseif strcmp(workflow, 'fits')
    fields = {'method', 'fits', 'project', varargin{1}};
    convert = @to_result;
  elseif any(strcmp(workflow, {'read', 'records'}))
    [inputs, options, settings] = split_arguments(varargin);
    if ~isempty(settings)
      options = [options, {'read', struct(settings{:})}];
    end
    fields = [{'method', 'read', 'records', strcmp(workflow, 'records'), 'inputs', inputs}, options];
    convert = @to_measurement;
  else
    [inputs, options, settings] = split_arguments(varargin);
    fields = [{'method', 'run', 'workflow', workflow, 'settings', @() object_json(settings)}, options];
    if ~isempty(inputs)
      fields = [fields, {'inputs', inputs}];
    end
    convert = @to_result;
  end
  [items, failures] = exchange(object_json([{'id', 1}, fields]));
  if ~isempty(failures) && nargout < 2
    error('argand:input', '%s', strjoin(failures, newline));
  end
  out = converted(items, convert);
  cellfun(@warn_of_notices, items);
end

function [inputs, options, settings] = split_arguments(given)
  inputs = {};
  if mod(numel(given), 2) == 1
    inputs = to_inputs(given{1});
    given(1) = [];
  end
  for k = 1:2:numel(given)
    if ~is_text(given{k})
      error('argand:usage', 'after the data, give settings as pairs of a name and a value');
    end
    given{k} = char(given{k});
  end
  is_option = repelem(ismember(given(1:2:end), {'read', 'conditions', 'threads', 'seed'}), 1, 2);
  options = given(is_option);
  settings = given(~is_option);
end

function inputs = to_inputs(data)
  if isempty(data)
    inputs = {};
  elseif is_text(data)
    inputs = {char(data)};
  elseif iscell(data) || isa(data, 'string')
    parts = cellfun(@to_inputs, as_cells(data), 'UniformOutput', false);
    inputs = [parts{:}];
  elseif all(isfield(data, {'frequency', 'z'})) || all(isfield(data, {'time', 'current', 'voltage'}))
    inputs = arrayfun(@from_measurement, data(:)', 'UniformOutput', false);
  else
    error('argand:usage', 'the data must be a file''s name, or a struct with the fields frequency and z');
  end
end

function json = from_measurement(given)
  json = struct();
  if isfield(given, 'quality')
    json = given.quality;
  end
  if isfield(given, 'z')
    if isreal(given.z)
      error('argand:usage', 'z must be complex: write complex(real_part, imaginary_part)');
    end
    json.frequency_hz = given.frequency;
    json.z_real_ohm = real(given.z);
    json.z_imag_ohm = imag(given.z);
  else
    voltages = reshape(given.voltage, numel(given.time), []);
    json.time_s = given.time;
    json.current_a = given.current;
    json.voltage_v = voltages(:, 1);
    json.more_voltages_v = num2cell(voltages(:, 2:end), 1);
  end
  for key = origin_keys()
    if isfield(given, key{1}) && ~isempty(given.(key{1}))
      json.(key{1}) = given.(key{1});
    end
  end
end

function keys = origin_keys()
  keys = {'file', 'index', 'format', 'simulated', 'conditions', 'condition_units', 'notices'};
end

% Numbers are written here, because jsonencode keeps only 15 digits.
function text = to_json(value)
  if isa(value, 'function_handle')
    text = value();
  elseif is_text(value)
    text = jsonencode(char(value));
  elseif isstruct(value) && isscalar(value)
    text = object_json(reshape([fieldnames(value)'; struct2cell(value)'], 1, []));
  elseif iscell(value) || isstruct(value) || isa(value, 'string')
    text = ['[' strjoin(cellfun(@to_json, as_cells(value), 'UniformOutput', false), ',') ']'];
  elseif islogical(value) && isscalar(value)
    text = jsonencode(value);
  elseif ~isnumeric(value) || ~isreal(value) || ~(isvector(value) || isempty(value))
    error('argand:usage', 'a value must be text, a real number, a vector, a cell array or a struct');
  elseif isempty(value)
    text = '[]';
  else
    % A list's null is NaN to Argand, which refuses it wherever a number is needed.
    text = regexprep(sprintf('%.17g,', value), {'-?Inf|NaN|NA', ',$'}, {'null', ''});
    if ~isscalar(value) || ~isfinite(value)
      text = ['[' text ']'];
    end
  end
end

function text = object_json(pairs)
  members = cellfun(@(key, value) [jsonencode(key) ':' to_json(value)], pairs(1:2:end), pairs(2:2:end), ...
                    'UniformOutput', false);
  text = ['{' strjoin(members, ',') '}'];
end

function [items, failures] = exchange(request)
  files = {tempname(), tempname(), tempname()};
  cleanup = onCleanup(@() cellfun(@delete, files(cellfun(@isfile, files))));
  file = fopen(files{1}, 'w');
  fwrite(file, unicode2native([request newline], 'UTF-8'));
  fclose(file);
  names = cellfun(@quoted, [{launcher()}, files], 'UniformOutput', false);
  status = system(sprintf('%s serve < %s > %s 2> %s', names{:}));
  items = {};
  failures = {};
  for line = strsplit(read_text(files{2}), newline)
    if ~strncmp(line{1}, '{"', 2)
      continue
    end
    event = jsondecode(line{1});
    switch event.event
      case 'ready'
        if event.protocol ~= 1
          error('argand:engine', 'this Argand speaks protocol %d; use the argand.m that came with it', event.protocol);
        end
      case 'item'
        items{end + 1} = event.value; %#ok<AGROW>
      case 'failure'
        failures{end + 1} = event.message; %#ok<AGROW>
      case 'caution'
        warning('argand:notice', '%s', event.text);
      case 'error'
        error(['argand:' event.kind], '%s', event.message);
      case 'done'
        return
    end
  end
  error('argand:engine', 'Argand ended with status %d.\n%s', status, read_text(files{3}));
end

function program = launcher()
  names = {'argand'};
  if ispc()
    names = {'argand.exe', 'argand.cmd'};
  end
  home = getenv('ARGAND_HOME');
  folders = {home, fullfile(home, 'Contents', 'Resources', 'argand')};
  if isempty(home)
    folders = [{fileparts(fileparts(mfilename('fullpath')))}, strsplit(getenv('PATH'), pathsep()), installations()];
  end
  for folder = folders(~cellfun(@isempty, folders))
    for name = names
      program = fullfile(folder{1}, name{1});
      if isfile(program)
        return
      end
    end
  end
  error('argand:engine', 'Argand was not found. Install it, or unpack its archive and set ARGAND_HOME to that folder.');
end

% Where the installer, the .deb or the .app has put Argand or its editions. The shortest name, Argand's own, comes first.
function folders = installations()
  if ispc()
    key = {'HKEY_CURRENT_USER', 'Software\Argand\Installations'};
    try
      folders = cellfun(@(id) winqueryreg(key{:}, id), winqueryreg('name', key{:})', 'UniformOutput', false);
    catch
      folders = {};
    end
  else
    pattern = '/opt/argand*/argand';
    if ismac()
      pattern = '/Applications/Argand*.app/Contents/Resources/argand/argand';
    end
    folders = arrayfun(@(found) found.folder, dir(pattern)', 'UniformOutput', false);
  end
  [~, order] = sort(cellfun(@numel, folders));
  folders = folders(order);
end

function text = quoted(name)
  if ispc()
    text = ['"' name '"'];
  else
    text = ['''' strrep(name, '''', '''\''''') ''''];
  end
end

function text = read_text(name)
  file = fopen(name, 'r');
  bytes = fread(file, [1, Inf], '*uint8');
  fclose(file);
  text = '';
  if ~isempty(bytes)
    text = native2unicode(bytes, 'UTF-8');
  end
end

function warn_of_notices(item)
  if isfield(item, 'notices')
    for notice = as_cells(item.notices)
      if strcmp(notice{1}.level, 'warning')
        warning('argand:notice', '%s', strtrim([field_or(item, 'file', '') ' ' notice{1}.text]));
      end
    end
  end
end

function out = to_measurement(json)
  if isfield(json, 'time_s')
    more = reshape(json.more_voltages_v, [], numel(json.time_s))';
    out = struct('time', json.time_s, 'current', json.current_a, 'voltage', [json.voltage_v, more]);
  else
    out = struct('frequency', json.frequency_hz, 'z', complex(json.z_real_ohm, json.z_imag_ohm));
    out.quality = rmfield(json, [{'frequency_hz', 'z_real_ohm', 'z_imag_ohm'}, origin_keys()]);
  end
  for key = origin_keys()
    out.(key{1}) = json.(key{1});
  end
end

function out = to_result(json)
  out.answer = field_or(field_or(json.values, 'answer', struct()), 'value', '');
  out.file = field_or(json, 'file', '');
  out.index = field_or(json, 'index', 0);
  out.conditions = field_or(json, 'conditions', struct());
  out.fits = converted(json.fits, @to_fit);
  out.parameters = struct();
  if ~isempty(out.fits)
    out.parameters = out.fits(1).parameters;
  end
  out.values = structfun(@with_nan, json.values, 'UniformOutput', false);
  out.tables = structfun(@to_columns, json.tables, 'UniformOutput', false);
  out.spectra = converted(json.spectra, @to_measurement);
  out.records = converted(json.records, @to_measurement);
  out.notices = json.notices;
  out.provenance = field_or(json, 'provenance', struct());
end

function fit = to_fit(fit)
  fit.parameters = structfun(@with_nan, fit.parameters, 'UniformOutput', false);
end

function entry = with_nan(entry)
  entry.value = field_or(entry, 'value', NaN);
  entry.stderr = field_or(entry, 'stderr', NaN);
end

function columns = to_columns(rows)
  rows = as_cells(rows);
  columns = struct();
  for row = rows
    for key = setdiff(fieldnames(row{1})', fieldnames(columns)', 'stable')
      cells = cellfun(@(one) field_or(one, key{1}, NaN), rows', 'UniformOutput', false);
      if all(cellfun(@isnumeric, cells))
        cells = cell2mat(cells);
      end
      columns.(key{1}) = cells;
    end
  end
end

function out = converted(list, convert)
  out = cellfun(convert, as_cells(list), 'UniformOutput', false);
  out = [out{:}];
end

% jsondecode gives a list as a struct array or as a cell array, by its content.
function cells = as_cells(list)
  cells = reshape(list, 1, []);
  if ~iscell(cells)
    cells = num2cell(cells);
  end
end

function value = field_or(object, key, otherwise_value)
  value = otherwise_value;
  if isfield(object, key) && ~(isnumeric(object.(key)) && isempty(object.(key)))
    value = object.(key);
  end
end

function yes = is_text(value)
  yes = ischar(value) || (isa(value, 'string') && isscalar(value));
end

-- Each file here takes the database from the version before it to its own. A released file never changes.
-- Times are milliseconds since 1970. A column "search" holds in lower case the text that a row is found by.
-- Large columns come last, so that a list is read without them.

CREATE TABLE projects (
  id TEXT NOT NULL PRIMARY KEY,
  revision INTEGER NOT NULL,
  changed INTEGER NOT NULL,
  is_removed INTEGER NOT NULL DEFAULT 0,
  name TEXT NOT NULL,
  search TEXT NOT NULL,
  rows_of_parts INTEGER NOT NULL,
  uses_rack INTEGER NOT NULL,
  project TEXT NOT NULL -- A project file.
) STRICT;
CREATE INDEX projects_by_change ON projects (is_removed, changed);

CREATE TABLE library (
  only INTEGER PRIMARY KEY CHECK (only = 1),
  revision INTEGER NOT NULL,
  library TEXT NOT NULL
) STRICT;

CREATE TABLE plans (
  id TEXT NOT NULL PRIMARY KEY, -- That of its job.
  project TEXT NOT NULL REFERENCES projects,
  made INTEGER NOT NULL,
  input TEXT NOT NULL, -- A hash of the project as it was then.
  heading TEXT, -- What it comes to. It is null until the search has ended.
  prices TEXT NOT NULL, -- The library's, as they were then.
  state BLOB NOT NULL -- The job with its best plan, as a versioned message like those in the broker.
) STRICT;
CREATE INDEX plans_by_project ON plans (project, made);

-- An item is never altered or deleted. Only its count changes, and only by a change, so each change can be undone.
CREATE TABLE rack (
  number INTEGER PRIMARY KEY,
  id TEXT NOT NULL, -- What its label says.
  count INTEGER NOT NULL CHECK (count >= 0), -- An item of which there is any number has 1.
  material TEXT NOT NULL, -- Its name in lower case.
  search TEXT NOT NULL,
  item TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX rack_by_id ON rack (id) WHERE count > 0;
CREATE INDEX rack_present ON rack (number) WHERE count > 0;
CREATE INDEX rack_by_material ON rack (material) WHERE count > 0;

-- What a plan was offered of the rack and, once its search has ended, what it takes.
CREATE TABLE draws (
  plan TEXT NOT NULL REFERENCES plans ON DELETE CASCADE,
  stock TEXT NOT NULL, -- The item's id in the plan's job.
  item INTEGER NOT NULL REFERENCES rack,
  count INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (plan, stock)
) STRICT;

CREATE TABLE changes (
  number INTEGER PRIMARY KEY,
  made INTEGER NOT NULL,
  is_undone INTEGER NOT NULL DEFAULT 0,
  plan TEXT REFERENCES plans, -- The plan that was cut, if that is the change.
  what TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX changes_by_plan ON changes (plan) WHERE plan IS NOT NULL AND NOT is_undone;

CREATE TABLE moves (
  change INTEGER NOT NULL REFERENCES changes,
  item INTEGER NOT NULL REFERENCES rack,
  count INTEGER NOT NULL, -- What was put in or, if it is negative, taken out.
  PRIMARY KEY (change, item)
) STRICT;
CREATE INDEX moves_by_item ON moves (item);

-- Times are milliseconds since 1970. An id sorts by time.

create table calls (
  id ${key} primary key,
  node text not null,
  direction text not null,
  bearer text not null,
  remote text not null,
  number text not null,
  name text not null,
  withheld integer not null,
  dialled text not null,
  account text not null,
  service text not null,
  started bigint not null,
  answered bigint,
  ended bigint,
  cause text not null,
  reason text not null,
  lost_ms bigint not null,
  recorded integer not null,
  -- Both are a JSON object a line.
  notes text not null,
  events text not null default ''
);
create index calls_by_end on calls (ended);

create table bindings (
  number ${key} primary key,
  contact text not null,
  proxy text not null,
  agent text not null,
  expires bigint not null
);
create index bindings_by_expiry on bindings (expires);

create table entries (
  id ${key} primary key,
  time bigint not null,
  site text not null,
  page text not null,
  call text not null,
  caller text not null,
  fields text not null
);
create index entries_by_site on entries (site, id);

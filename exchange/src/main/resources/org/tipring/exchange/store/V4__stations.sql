-- A station of the configuration: what it last said of itself, and when it is to be called.
create table stations (
  id ${key} primary key,
  name text not null default '',
  code text not null default '',
  status integer not null default 0,
  clock_error bigint not null default 0,
  polled bigint,
  problem text not null default '',
  failures integer not null default 0,
  due bigint not null,
  -- While an exchange is calling it, that exchange's mark, and the time after which another may take over.
  holder text not null default '',
  held_until bigint not null default 0
);

create table channels (
  station ${key} not null,
  id ${key} not null,
  name text not null,
  quantity text not null,
  unit text not null,
  storage text not null,
  -- How to read the bare value in an alarm.
  format text not null,
  decimals integer not null,
  primary key (station, id)
);

-- The value is decimal text, so that it stays exact. The doubt is empty for a plausible one.
create table readings (
  station ${key} not null,
  channel ${key} not null,
  time bigint not null,
  value text not null,
  doubt text not null,
  primary key (station, channel, time)
) ${clustered};

create table alarms (
  id ${serial},
  station ${key} not null,
  time bigint not null,
  channel text not null,
  raw text not null,
  text text not null,
  received bigint not null,
  acknowledged bigint,
  confirmed bigint,
  -- When next to pass it on; null once that is done, or given up.
  notice_due bigint,
  unique (station, time, channel, raw)
);
create index alarms_to_pass_on on alarms (notice_due) where notice_due is not null;
create index alarms_open on alarms (station) where confirmed is null;

-- What each delivery has added to a bill. It outlives its message.
create table charges (
  id ${serial},
  time bigint not null,
  message bigint not null,
  account text not null,
  service text not null,
  payer text not null,
  plan text not null,
  fen integer not null
);
create index charges_by_payer on charges (payer, account, service, time);

create table subscriptions (
  number ${key} not null,
  account text not null,
  service text not null,
  plan text not null,
  since bigint not null,
  primary key (number, account, service)
);

-- SGIP's route table, as the commands that would build it. They hold the gateways' passwords.
create table sgip_routes (
  position integer primary key,
  pdu ${bytes} not null
);

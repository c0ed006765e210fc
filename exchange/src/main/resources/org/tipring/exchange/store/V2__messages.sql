-- Whole messages, and the reports that are on their way back to senders.
create table messages (
  id ${serial},
  -- 'phone', 'api', 'centre', or the name of an application or a provider. Likewise outlet, which may be 'inbox'.
  origin text not null,
  outlet text not null,
  -- A number, then a star and a digit if there is a mailbox.
  sender ${key} not null,
  recipient ${key} not null,
  text text not null,
  -- For each segment, a length and an SMS-SUBMIT with no address.
  payload ${bytes} not null,
  -- For each part that was submitted: its position, the sender's reference, which reports are wanted, and its label.
  tickets text not null,
  replaces integer not null,
  once integer not null,
  -- JSON for a report; empty for a message.
  report text not null,
  state text not null,
  status integer not null,
  reason text not null default '',
  submitted bigint not null,
  not_before bigint not null,
  expires bigint not null,
  finished bigint,
  -- Until then an outlet has it in hand, or its other parts are awaited.
  held_until bigint not null,
  attempts integer not null default 0,
  parts_done integer not null default 0,
  -- A line each.
  losses text not null default '',
  history text not null default '',
  -- While assembling, what its parts have in common.
  joins text,
  -- What its delivery costs, if it came from a content provider.
  tariff text not null,
  -- 0 until it has been entered under its recipient, in messages_queued and in lanes. See Filing.
  filed integer not null
);
-- State is a column too, or SQLite would as soon read every queued message by messages_by_state.
create index messages_queued on messages (outlet, recipient, state, id) where state = 'queued' and filed = 1;
create index messages_unfiled on messages (outlet) where filed = 0;
create index messages_expiring on messages (expires) where finished is null;
create index messages_finished on messages (finished) where finished is not null;
create index messages_by_state on messages (state, id);
create index messages_from_phones on messages (sender, id) where origin = 'phone';
create unique index messages_joining on messages (joins) where joins is not null;

-- Senders' own keys, such as an Idempotency-Key or an SGIP sequence number, after the name of their origin.
create table tokens (
  token ${key} primary key,
  message bigint not null,
  part integer not null,
  digest bigint not null
) ${clustered};
create index tokens_by_message on tokens (message);

-- The parts of long messages that are still assembling.
create table pieces (
  message bigint not null,
  position integer not null,
  payload ${bytes} not null,
  primary key (message, position)
);

-- A row for each recipient who has something queued. Whoever holds it delivers, so order is kept.
create table lanes (
  outlet text not null,
  recipient ${key} not null,
  -- When to try next; while a node holds it, when its lease ends.
  due bigint not null,
  node text not null default '',
  failures integer not null default 0,
  primary key (outlet, recipient)
) ${clustered};
create index lanes_due on lanes (outlet, due);
create index lanes_held on lanes (node) where node <> '';

-- A provider's id for each part. Either the message or the status may come first.
create table receipts (
  outlet text not null,
  remote ${key} not null,
  message bigint,
  status integer,
  reason text not null default '',
  time bigint not null,
  primary key (outlet, remote)
);
create index receipts_by_message on receipts (message);

-- Every telephone that has ever registered, and what its last call to the centre showed.
create table subscribers (
  number ${key} primary key,
  line text not null,
  protocol text not null default '',
  subaddress integer
);

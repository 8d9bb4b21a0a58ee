-- For PostgreSQL and H2 alike. docs/jobs.md describes the stored formats. Never edit a released migration: add another.
-- An owner is the SHA-256 of a token's subject. Trades are numbered from 0, and a range excludes its end_trade.

create table stored_market (
    owner          varchar(64) not null,
    id             varchar(64) not null,
    format_version integer not null,
    content        ${largeBinary} not null,
    stored_bytes   bigint not null,
    expires_at     timestamp with time zone not null,
    primary key (owner, id)
);
create index stored_market_expiry on stored_market (expires_at);

create table job (
    id               varchar(36) primary key,
    owner            varchar(64) not null,
    idempotency_key  varchar(64),
    request_hash     varchar(64) not null,
    format_version   integer not null,
    engine_version   varchar(40) not null,
    work_limit       bigint not null,
    status           varchar(10) not null,
    trades_total     integer not null,
    trades_done      integer not null default 0,
    trades_abandoned integer not null default 0,
    work_millis      bigint not null default 0,
    input_bytes      bigint not null,
    heap_bytes       bigint not null,
    result_bytes     bigint not null default 0,
    results_read     boolean not null default false,
    failure_code     varchar(40),
    failure_message  varchar(4000),
    submitted_at     timestamp with time zone not null,
    ended_at         timestamp with time zone,
    expires_at       timestamp with time zone,
    unique (owner, idempotency_key)
);
create index job_ending on job (ended_at);
create index job_expiry on job (expires_at);

-- What a job has one of: its market and scenarios, its trades' labels, each fit that it names, and its totals.
create table job_document (
    job_id  varchar(36) not null references job on delete cascade,
    name    varchar(80) not null,
    content ${largeBinary} not null,
    primary key (job_id, name)
);

create table job_trades (
    job_id      varchar(36) not null references job on delete cascade,
    first_trade integer not null,
    end_trade   integer not null,
    content     ${largeBinary} not null,
    primary key (job_id, end_trade)
);

-- Every trade of a job lies in exactly one row of these two tables. The chunk that starts at trades_total adds up the totals.
create table job_chunk (
    job_id      varchar(36) not null references job on delete cascade,
    first_trade integer not null,
    end_trade   integer not null,
    tries       integer not null,
    primary key (job_id, first_trade)
);

create table job_results (
    job_id      varchar(36) not null references job on delete cascade,
    first_trade integer not null,
    end_trade   integer not null,
    content     ${largeBinary} not null,
    primary key (job_id, end_trade)
);

-- Its one row is locked while a quota is checked, so that replicas cannot exceed one together.
create table quota_lock (id integer primary key);
insert into quota_lock values (1);

-- db-scheduler's table. It holds a task for each row of job_chunk, and so stays too short to need an index.
create table scheduled_tasks (
    task_name            varchar(100) not null,
    task_instance        varchar(100) not null,
    task_data            bytea,
    execution_time       timestamp with time zone not null,
    picked               boolean not null,
    picked_by            varchar(50),
    last_success         timestamp with time zone,
    last_failure         timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat       timestamp with time zone,
    version              bigint not null,
    primary key (task_name, task_instance)
);

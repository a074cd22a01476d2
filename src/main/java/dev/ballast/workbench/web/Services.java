package dev.ballast.workbench.web;

import dev.ballast.figure.Result;
import dev.ballast.workbench.access.ActivityLog;
import dev.ballast.workbench.access.Entrance;
import dev.ballast.workbench.access.Sessions;
import dev.ballast.workbench.access.TeamConfig;
import dev.ballast.workbench.data.Sheets;
import dev.ballast.workbench.store.Books;
import dev.ballast.workbench.store.Home;
import dev.ballast.workbench.store.Laws;
import dev.ballast.workbench.store.Recent;
import dev.ballast.workbench.work.Jobs;
import dev.ballast.workbench.work.LedgerTasks;
import dev.ballast.workbench.work.Tasks;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;

/** What one running workbench is made of. */
public record Services(
    Home home,
    Books books,
    Laws laws,
    Sheets sheets,
    Jobs jobs,
    Tasks tasks,
    LedgerTasks ledgerTasks,
    Recent<Path, Result> results,
    Entrance entrance,
    Sessions sessions,
    ActivityLog log,
    Optional<TeamConfig> team,
    Clock clock) {}

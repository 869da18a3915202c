#pragma once

#include "core/jobs/solve_job.h"

namespace orario {

/// A method with its settings.
struct Contender {
    const solvers::Solver* solver = &solvers::allSolvers().front();
    solvers::Settings settings;

    /// Its departures from the defaults as the command line spells them, such as "preset=paper sample=50".
    [[nodiscard]] QString departures() const;
};

struct Statistic {
    double mean = 0;
    /// The sample standard deviation; 0 for a single value.
    double deviation = 0;
};

Statistic statisticOf(const std::vector<double>& values);

/// The results of a contender's runs so far.
struct Standing {
    /// One for each run that has begun, in the order of the seeds.
    std::vector<std::vector<solvers::Progress>> histories;
    /// One for each run that has ended.
    std::vector<engine::Cost> results;

    [[nodiscard]] Statistic hard() const;
    [[nodiscard]] Statistic soft() const;
};

/// What a study has found so far.
struct StudyResults {
    std::vector<Contender> contenders;
    /// One for each contender.
    std::vector<Standing> standings;
    int runCount = 0;

    [[nodiscard]] int endedCount() const;
    /// A row for each sample of each run.
    [[nodiscard]] QByteArray curvesAsCsv() const;
    /// A row for each contender.
    [[nodiscard]] QByteArray resultsAsCsv() const;
};

/// Runs each contender several times on one school, afresh and with seeds from 1. A run has one thread, and waits for a
/// core of its own, so that equal time is equal effort.
class Study {
public:
    Study(School school, std::vector<Contender> contenders, int repeats, const solvers::Limits& limits);

    /// Collects progress, and starts the runs that have been waiting. False once all have ended. Throws SchoolError if
    /// the school cannot be compiled or a solver fails.
    bool advance();
    /// A run that is under way has its curve there, but no result.
    [[nodiscard]] const StudyResults& results() const { return results_; }

private:
    struct Running {
        std::size_t contender = 0;
        std::size_t repeat = 0;
        std::unique_ptr<SolveJob> job;
    };

    bool collect(const Running& running);

    School school_;
    solvers::Limits limits_;
    StudyResults results_;
    int begun_ = 0;
    std::vector<Running> running_;
};

} // namespace orario

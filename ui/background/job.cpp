#include "ui/background/job.h"

#include "core/language/text.h"
#include "ui/background/thread_priority.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <condition_variable>

namespace orario::ui {
namespace {

using JobClock = std::chrono::steady_clock;

std::chrono::milliseconds& jobPatience() {
    static std::chrono::milliseconds patience{20};
    return patience;
}

QThreadPool& jobThreads() {
    static QThreadPool* const pool = [] {
        // More than there are Jobs, so that none waits for the work of another.
        constexpr int mostThreads = 32;
        static QThreadPool made;
        made.setMaxThreadCount(mostThreads);
        made.setThreadPriority(QThread::LowPriority);
        // Cancelled work may still be using fonts or translations, which go with the application.
        qAddPostRoutine([] { made.waitForDone(); });
        return &made;
    }();
    return *pool;
}

void runOnJobThread(std::function<void()> work) {
    jobThreads().start([task = std::move(work)] {
        yieldToTheWindow();
        task();
    });
}

} // namespace

bool JobControl::leaveOpenStage(Stage next) {
    Stage found = Stage::Open;
    return stage_.compare_exchange_strong(found, next) || found == next;
}

void JobControl::post(std::function<void()> call) {
    if (isCancelled())
        return;
    {
        const std::scoped_lock lock(mutex_);
        posted_.push_back(std::move(call));
    }
    QMetaObject::invokeMethod(
        QCoreApplication::instance(), [self = shared_from_this()] { self->deliver(); }, Qt::QueuedConnection);
}

void JobControl::deliver() {
    std::vector<std::function<void()>> calls;
    {
        const std::scoped_lock lock(mutex_);
        calls.swap(posted_);
    }
    for (const std::function<void()>& call : calls)
        if (!isCancelled())
            call();
}

/// Runs one work at a time, and keeps only the newest of those that wait.
class Job::Lane : public std::enable_shared_from_this<Lane> {
public:
    void run(std::function<void()> work) {
        const std::scoped_lock lock(mutex_);
        waiting_ = std::move(work);
        if (!std::exchange(busy_, true))
            runOnJobThread([self = shared_from_this()] { self->drain(); });
    }

    void wait() {
        std::unique_lock lock(mutex_);
        idle_.wait(lock, [this] { return !busy_; });
    }

    void waitIfQuick(std::chrono::milliseconds patience) {
        std::unique_lock lock(mutex_);
        if (lastDuration_ < patience)
            idle_.wait_for(lock, patience, [this] { return !busy_; });
    }

private:
    void drain() {
        std::unique_lock lock(mutex_);
        while (std::function<void()> work = std::exchange(waiting_, nullptr)) {
            lock.unlock();
            const JobClock::time_point start = JobClock::now();
            work();
            work = nullptr;
            lock.lock();
            lastDuration_ = JobClock::now() - start;
        }
        busy_ = false;
        idle_.notify_all();
    }

    std::mutex mutex_;
    std::condition_variable idle_;
    std::function<void()> waiting_;
    JobClock::duration lastDuration_{};
    bool busy_ = false;
};

Job::Job() : lane_(std::make_shared<Lane>()) {}

Job::~Job() {
    cancel();
}

void Job::enqueue(Task task, Failed failed) {
    cancel();
    current_ = std::make_shared<JobControl>();
    lane_->run([this, control = current_, work = std::move(task), onFailure = std::move(failed)] {
        if (control->isCancelled())
            return;
        std::function<void()> outcome;
        try {
            outcome = work(*control);
        } catch (const std::bad_alloc&) {
            outcome = [onFailure] { onFailure(Text::tr("there is not enough memory")); };
        } catch (const std::exception& error) {
            outcome = [onFailure, cause = QString::fromUtf8(error.what())] { onFailure(cause); };
        }
        control->post([this, handBack = std::move(outcome)] {
            current_.reset();
            handBack();
        });
    });
}

void Job::cancel() {
    if (const std::shared_ptr<JobControl> control = std::exchange(current_, nullptr))
        control->stage_ = JobControl::Stage::Cancelled;
}

bool Job::tryCancel() {
    if (current_ && !current_->leaveOpenStage(JobControl::Stage::Cancelled))
        return false;
    current_.reset();
    return true;
}

void Job::cancelAndWait() {
    cancel();
    lane_->wait();
}

void Job::awaitBriefly() {
    if (const std::shared_ptr<JobControl> control = current_) {
        lane_->waitIfQuick(jobPatience());
        control->deliver();
    }
}

void Job::setPatience(std::chrono::milliseconds patience) {
    jobPatience() = patience;
}

bool Job::isAnyBusy() {
    return jobThreads().activeThreadCount() > 0;
}

void releaseInBackground(std::shared_ptr<const void> object) {
    if (!object)
        return;
    // The pool copies the function. The box makes all copies share one reference, which the job's thread then drops.
    runOnJobThread([box = std::make_shared<std::shared_ptr<const void>>(std::move(object))] { box->reset(); });
}

} // namespace orario::ui

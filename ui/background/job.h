#pragma once

#include <QString>

#include <atomic>
#include <chrono>
#include <functional>
#include <memory>
#include <mutex>
#include <vector>

namespace orario::ui {

/// The side of a job that its work sees. Every member is thread-safe.
class JobControl : public std::enable_shared_from_this<JobControl> {
public:
    [[nodiscard]] bool isCancelled() const { return stage_ == Stage::Cancelled; }
    /// Call it before a step that cannot be taken back, such as replacing a file. False if the job has been cancelled;
    /// after true, the user can no longer cancel it.
    [[nodiscard]] bool commit() { return leaveOpenStage(Stage::Committed); }
    void setProgress(int done, int total) { percent_ = total > 0 ? done * 100 / total : -1; }
    /// Calls the function on the window's thread, unless the job is cancelled first.
    void post(std::function<void()> call);

private:
    friend class Job;
    enum class Stage : std::uint8_t { Open, Committed, Cancelled };

    bool leaveOpenStage(Stage next);
    void deliver();

    std::atomic<Stage> stage_ = Stage::Open;
    std::atomic<int> percent_ = -1;
    std::mutex mutex_;
    std::vector<std::function<void()>> posted_;
};

/// The one way in which the window does slow work: on another thread, with the result handed back on its own.
///
/// The work must own all that it reads, such as a Document::snapshot(), since nobody waits for cancelled work to end.
/// The callbacks may use their owner freely: none is called after cancel(), the next start(), or the Job's end.
class Job {
public:
    using Failed = std::function<void(const QString& cause)>;

    Job();
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job();

    /// Calls `done(work(control))`, or `failed` if the work throws. Earlier work is cancelled, and the new work begins
    /// once it has ended, so the works of one Job never overlap.
    template <class Work, class Done>
    void start(Work work, Done done, Failed failed) {
        enqueue(
            [task = std::move(work), callback = std::move(done)](JobControl& control) mutable -> std::function<void()> {
                auto result = std::make_shared<decltype(task(control))>(task(control));
                return [result, callback] { callback(std::move(*result)); };
            },
            std::move(failed));
    }

    void cancel();
    /// The same, unless the work has committed itself.
    bool tryCancel();
    /// Also waits for the work to end. Only for shutting down.
    void cancelAndWait();
    /// Hands the result back before returning if it is ready within a moment, so that a small school never shows a
    /// passing "please wait". It does not wait if this Job's last work took longer than that.
    void awaitBriefly();

    /// From start() until the result or the failure is handed back.
    [[nodiscard]] bool isRunning() const { return current_ != nullptr; }
    /// -1 if the work does not say.
    [[nodiscard]] int percentDone() const { return current_ ? current_->percent_.load() : -1; }

    /// How long awaitBriefly() waits. Tests set it, so that they do not depend on the machine's speed.
    static void setPatience(std::chrono::milliseconds patience);
    /// Whether any Job has work under way.
    [[nodiscard]] static bool isAnyBusy();

private:
    class Lane;
    /// Returns what the window's thread is to do with its result.
    using Task = std::function<std::function<void()>(JobControl&)>;

    void enqueue(Task task, Failed failed);

    std::shared_ptr<Lane> lane_;
    std::shared_ptr<JobControl> current_;
};

/// Lets go of it on another thread. Freeing a large school's compiled form, or joining a solver's threads, is slow.
void releaseInBackground(std::shared_ptr<const void> object);

} // namespace orario::ui

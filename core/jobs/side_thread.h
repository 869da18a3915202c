#pragma once

#include <QScopeGuard>
#include <QThread>

#include <atomic>
#include <condition_variable>
#include <functional>
#include <memory>
#include <mutex>

namespace orario {

/// Work on a thread of low priority, which publishes a Result whenever it has one. Destroying it cancels and waits.
template <class Result>
class SideThread {
public:
    /// Starts at once. Work that fails, as for lack of memory, ends with what it has published.
    explicit SideThread(std::function<void(SideThread&)> work)
        : thread_(QThread::create([this, task = std::move(work)] {
              const auto markEnd = qScopeGuard([this] {
                  ended_ = true;
                  ended_.notify_all();
              });
              try {
                  task(*this);
              } catch (const std::exception&) {
                  return;
              }
          })) {
        thread_->start(QThread::LowPriority);
        // The system may have no thread to give.
        if (!thread_->isRunning())
            ended_ = true;
    }
    SideThread(const SideThread&) = delete;
    SideThread& operator=(const SideThread&) = delete;
    ~SideThread() { finish(); }

    void cancel() {
        const std::scoped_lock lock(mutex_);
        cancelled_ = true;
        woken_.notify_all();
    }
    /// Cancels and waits.
    void finish() {
        cancel();
        // Waiting on the flag too lets the thread sanitizer see that the work has ended: it cannot see inside Qt.
        ended_.wait(false);
        thread_->wait();
    }
    [[nodiscard]] bool isCancelled() const { return cancelled_; }
    [[nodiscard]] bool hasEnded() const { return ended_; }
    /// Null until something is published. Each publication is a new object.
    [[nodiscard]] std::shared_ptr<const Result> latest() const {
        const std::scoped_lock lock(mutex_);
        return latest_;
    }

    void publish(Result result) {
        const std::scoped_lock lock(mutex_);
        latest_ = std::make_shared<const Result>(std::move(result));
    }
    /// Called by the work, to pause. Returns false, at once, if it is cancelled.
    bool sleep(std::chrono::milliseconds time) {
        std::unique_lock lock(mutex_);
        return !woken_.wait_for(lock, time, [this] { return isCancelled(); });
    }

private:
    mutable std::mutex mutex_;
    std::condition_variable woken_;
    std::atomic<bool> cancelled_ = false;
    std::atomic<bool> ended_ = false;
    std::shared_ptr<const Result> latest_;
    std::unique_ptr<QThread> thread_;
};

} // namespace orario

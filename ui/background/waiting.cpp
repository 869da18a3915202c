#include "ui/background/waiting.h"

#include "core/language/text.h"
#include "ui/widgets/labels.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QElapsedTimer>
#include <QProgressBar>
#include <QTimer>
#include <QVBoxLayout>

namespace orario::ui {
namespace {

constexpr int waitingPollMilliseconds = 5;
/// A dialog that came sooner would mostly be a flicker.
constexpr int millisecondsBeforeDialog = 400;

class WaitingDialog final : public QDialog {
public:
    WaitingDialog(const Job& job, const QString& activity, std::function<bool()> mayLeave)
        : QDialog(QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget()
                                                               : QApplication::activeWindow()),
          mayLeave_(std::move(mayLeave)) {
        setObjectName("waiting");
        setWindowTitle(Text::tr("Orario"));
        setMinimumWidth(fontMetrics().height() * 22);
        auto* bar = new QProgressBar;
        bar->setAccessibleName(activity);
        bar->setRange(0, 0);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        auto* column = new QVBoxLayout(this);
        column->addWidget(plainLabel(activity));
        column->addWidget(bar);
        column->addWidget(buttons);

        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(&poll_, &QTimer::timeout, this, [this, bar, &job] {
            if (!job.isRunning()) {
                accept();
            } else if (const int percent = job.percentDone(); percent >= 0) {
                bar->setMaximum(100);
                bar->setValue(percent);
            }
        });
        poll_.start(waitingPollMilliseconds);
    }

    void reject() override {
        if (!mayLeave_())
            return;
        poll_.stop();
        QDialog::reject();
    }

private:
    std::function<bool()> mayLeave_;
    QTimer poll_;
};

void waitWithoutDialog(const Job& job) {
    QElapsedTimer clock;
    clock.start();
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
        if (!job.isRunning() || clock.hasExpired(millisecondsBeforeDialog))
            loop.quit();
    });
    poll.start(waitingPollMilliseconds);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
}

} // namespace

bool waitUntilEnd(Job& job, const QString& activity, const std::function<bool()>& mayLeave) {
    job.awaitBriefly();
    if (job.isRunning())
        waitWithoutDialog(job);
    return !job.isRunning() || WaitingDialog(job, activity, mayLeave).exec() == QDialog::Accepted;
}

} // namespace orario::ui

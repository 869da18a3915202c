#pragma once

#include <QFrame>

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace orario::ui {

class HandEditor;

/// The line under the grid: advice while a lesson is moved, and a proposal with its choices. Advice keeps to two
/// lines, so that the grid never shifts under a drag.
class ProposalBar : public QFrame {
    Q_OBJECT

public:
    explicit ProposalBar(HandEditor& hand);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void advise(const QString& words);
    void showProposal();
    void fitText();

    HandEditor* hand_;
    QLabel* text_;
    QHBoxLayout* options_;
    QPushButton* cancel_;
};

} // namespace orario::ui

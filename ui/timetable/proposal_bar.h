#pragma once

#include <QFrame>

class QHBoxLayout;
class QLabel;

namespace orario::ui {

class HandEditor;

/// The line under the grid: advice while a lesson is moved, and a proposal with its choices. Its height is fixed, so
/// that the grid never shifts under the mouse.
class ProposalBar : public QFrame {
    Q_OBJECT

public:
    explicit ProposalBar(HandEditor& hand);

private:
    void advise(const QString& words);
    void showProposal();

    HandEditor* hand_;
    QLabel* text_;
    QHBoxLayout* buttons_;
};

} // namespace orario::ui

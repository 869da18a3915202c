#pragma once

#include "core/io/sheets/questions.h"

#include <QScrollArea>

namespace orario::ui {

/// The doubts about a sheet, each with a list of its readings. Hidden while there are none.
class QuestionList : public QScrollArea {
    Q_OBJECT

public:
    /// Making more lists would hold the window up.
    static constexpr std::size_t mostQuestions = 20;

    explicit QuestionList(QWidget* parent);

    void display(const std::vector<sheets::Question>& questions);

Q_SIGNALS:
    void answered(const QString& key, int option);
};

} // namespace orario::ui

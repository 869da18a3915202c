#pragma once

#include "core/model/timetable.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace orario::ui {

class Document;
class HandEditor;

/// The named versions of the timetable that the file holds, and the other timetables that the last run found.
class VersionsPanel : public QWidget {
    Q_OBJECT

public:
    VersionsPanel(Document& document, HandEditor& hand);

    void refresh();
    /// They last until the next run, and are not saved unless the user keeps them.
    void offer(const std::vector<Timetable>& alternatives);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Entry {
        QString name;
        Timetable timetable;
        /// In the school's list; none for an alternative.
        std::optional<std::size_t> position;
    };

    [[nodiscard]] Entry entryAt(int row) const;
    [[nodiscard]] QString labelOf(const Entry& alternative) const;
    [[nodiscard]] std::vector<int> selectedRows() const;
    void keep();
    void use();
    void compareSelected();
    void remove();
    void enableButtons();

    Document* document_;
    HandEditor* hand_;
    QListWidget* list_;
    std::vector<Timetable> alternatives_;
    QPushButton* use_ = nullptr;
    QPushButton* compare_ = nullptr;
    QPushButton* delete_ = nullptr;
};

} // namespace orario::ui

#pragma once

#include <QWidget>

#include <functional>

namespace orario {
struct School;
}

namespace orario::ui {

class Document;

/// A view of the document that is brought up to date only while it can be seen, so that hidden pages cost an edit
/// nothing.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(Document& document, QWidget* parent = nullptr);

protected:
    [[nodiscard]] Document& document() const { return *document_; }
    virtual void refresh() = 0;
    void requestRefresh();
    void showEvent(QShowEvent* event) override;

private:
    Document* document_;
    bool stale_ = true;
};

/// Document::edit(), with any refusal returned in words rather than thrown. Empty if the edit was made.
QString tryEdit(Document& document, const QString& undoText, const std::function<void(School&)>& change);

/// What is being typed becomes part of the school only when its field is left. This leaves it.
void commitTyping();

} // namespace orario::ui

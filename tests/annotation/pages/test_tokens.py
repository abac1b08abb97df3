"""The Tokens page: a merge is previewed, applied and undone."""


def test_a_merge_is_previewed_applied_and_undone(admin):
    def tokens():
        return admin.corpus.pairs.get(number=1).bisentence.source.tokens

    page = admin.page("tokens/?side=source&before=chat+noir&after=chat_noir")
    assert "1 of 3 pairs would change" in page.text
    assert tokens() == ("le", "chat", "noir", "dort")
    admin.submit("tokens/", side="source", before="chat noir", after="chat_noir")
    assert tokens() == ("le", "chat noir", "dort")
    admin.submit("tokens/", undo=admin.corpus.repairs.get().pk)
    assert tokens() == ("le", "chat", "noir", "dort")


def test_other_letters_are_refused(admin):
    assert "the same letters" in admin.page("tokens/?side=source&before=chat&after=ch+ien").text

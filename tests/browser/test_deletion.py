from playwright.sync_api import expect


def test_a_corpus_is_deleted_after_a_question_and_brought_back(new_context, login, api):
    corpus = api.import_corpus("un\tone\n", ("xx", "yy"), name="To delete")
    page = new_context(storage_state=login).new_page()
    page.goto(f"/corpora/{corpus}/settings/")
    page.get_by_role("link", name="Delete…").click()
    page.get_by_role("button", name="Delete this corpus").click()
    expect(page.get_by_role("link", name="To delete")).to_have_count(0)
    page.get_by_role("button", name="Bring back To delete").click()
    expect(page.get_by_role("status")).to_have_text("“To delete” is back.")

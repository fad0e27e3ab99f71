title: Dinâmica Populacional
author: ""
copyright: ""
exclude_patterns: [".*", node_modules]

execute:
  execute_notebooks: force
  timeout: 300
  show_tb: true
  stderr_output: warn

parse:
  # Only what JupyterLab also renders.
  myst_enable_extensions: [dollarmath, html_image, linkify]

html:
  use_multitoc_numbering: false

latex:
  use_jupyterbook_latex: false

sphinx:
  config:
    # Jupyter Book's own list, less Thebe (which throws on every page) and two unused ones.
    extensions:
      - myst_nb
      - jupyter_book
      - sphinx_external_toc
      - sphinx_book_theme
      - sphinx_comments
      - sphinx_copybutton
      - dinapop.publishing.extension
      - dinapop.publishing.answering
    language: pt_PT
    include_patterns: ["course/**", "notebooks/**"]
    smartquotes: false
    # Inside a form, the copy button would be the one that Enter presses.
    copybutton_selector: "div.highlight pre:not(form *)"

    myst_dmath_double_inline: true
    myst_heading_anchors: 3
    myst_linkify_fuzzy_links: false
    myst_update_mathjax: false

    nb_code_prompt_show: Ver o código
    nb_code_prompt_hide: Esconder o código
    nb_ipywidgets_js: {}
    nb_merge_streams: true
    nb_mime_priority_overrides:
      - [html, application/vnd.jupyter.widget-view+json, null]
    nb_render_markdown_format: myst

    # The sources hold the solutions; the extension publishes the student edition instead.
    html_copy_source: false
    # Summaries are fetched, which a page opened from file:// may not do.
    html_show_search_summary: false
    html_use_index: false
    html_context:
      default_mode: auto
    html_theme_options:
      article_header_end: [dinapop-download.html, article-header-buttons.html]
      collapse_navbar: true # Or every page's menu would first copy all the book's headings.
      footer_content_items: [extra-footer.html]
      extra_footer: Dinâmica Populacional · um curso interativo de ecologia de populações
      home_page_in_toc: true
      search_bar_text: Pesquisar no livro…
      toc_title: Nesta página
      use_download_button: false
      use_fullscreen_button: false

<#-- Texts are escaped by FreeMarker. The JSON is not, since it has the characters of markup as \u escapes already. -->
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style?no_esc}
#warnings { margin: 14px 0 0; padding: 8px 12px 8px 28px; background: #fff7e0; border-left: 3px solid #e0a100; }
#layers { margin-top: 16px; }
#layers th, #layers td { padding: 3px 10px; }
</style>
</head>
<body>
<header>
<h1>${title}</h1>
<#list facts as fact>
<p>${fact}</p>
</#list>
<dl id="summary"></dl>
<#list warnings>
<ul id="warnings">
<#items as warning>
<li>${warning?cap_first}.</li>
</#items>
</ul>
</#list>
<noscript><p>This report needs JavaScript to draw its figures and tables.</p></noscript>
</header>
<main>
<section id="crust"><h2>Crust</h2><div class="figures"></div><div class="scroll"><table id="layers"></table></div></section>
<section id="delays"><h2>Station delays</h2><div class="figures"></div></section>
<section id="fit"><h2>Fit of held-out events</h2><div class="figures"></div></section>
</main>
<footer>Made by hypoloc ${version}. Drawn with D3 (ISC licence, Mike Bostock).</footer>
<script type="application/json" id="data">${data?no_esc}</script>
<script>${script?no_esc}</script>
</body>
</html>

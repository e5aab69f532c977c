<#-- Texts are escaped by FreeMarker. The JSON is not, since it has the characters of markup as \u escapes already. -->
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style?no_esc}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<#list facts as fact>
<p>${fact}</p>
</#list>
<dl id="summary"></dl>
<noscript><p>This report needs JavaScript to draw its figures and tables.</p></noscript>
</header>
<main>
<section id="hypocentres"><h2>Hypocentres</h2></section>
<section id="fit"><h2>Fit</h2><div class="figures"></div></section>
<section id="spreads"><h2>Distributions</h2><div class="figures"></div></section>
<section id="events"><h2>Events</h2></section>
<section id="detail" hidden></section>
<section id="failures"><h2>Not located</h2></section>
</main>
<footer>Made by hypoloc ${version}. Drawn with D3 (ISC licence, Mike Bostock).</footer>
<script type="application/json" id="data">${data?no_esc}</script>
<script type="application/json" id="rows">[<#list rows as row>${row?no_esc}<#sep>,
</#list>]</script>
<#list parcels as parcel>
<script type="application/octet-stream" class="parcel">${parcel?no_esc}</script>
</#list>
<script>${script?no_esc}</script>
</body>
</html>

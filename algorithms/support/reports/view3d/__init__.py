"""The 3-D web page. Python packs a scene, and a script draws it with plotly."""
